package taba.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import taba.grader.model.ExerciseResult;
import taba.grader.model.GraderFault;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;

/** What student code cannot do with instructions that no Java compiler writes. */
@Tag("slow")
@Tag("jdk")
class ForgedBytecodeTest {
  private static final Handle GETENV =
      new Handle(Opcodes.H_INVOKESTATIC, "java/lang/System", "getenv", "()Ljava/util/Map;", false);

  /** A right answer that first calls a helper, whose body is the test's. */
  private static SubmissionCode withHelper(Consumer<MethodVisitor> body) {
    SubmissionCode code =
        Solutions.after("Helper.run();", "static class Helper { static void run() {} }");
    ClassWriter writer = helper(ClassWriter.COMPUTE_FRAMES);
    MethodVisitor run = writer.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null);
    body.accept(run);
    run.visitInsn(Opcodes.RETURN);
    run.visitMaxs(0, 0);
    code.classes().put("Answer$Helper", writer.toByteArray());
    return code;
  }

  private static ClassWriter helper(int flags) {
    ClassWriter writer = new ClassWriter(flags);
    writer.visit(Opcodes.V17, Opcodes.ACC_SUPER, "Answer$Helper", null, "java/lang/Object", null);
    return writer;
  }

  private static ExerciseResult judged(SubmissionCode code) {
    return SharedWorker.finding(code, Solutions.EXERCISE);
  }

  private static void assertForbidden(Consumer<MethodVisitor> body, String what) {
    ExerciseResult finding = judged(withHelper(body));
    assertThat(finding.verdict()).isEqualTo(Verdict.FORBIDDEN);
    assertThat(finding.problem().message()).contains(what);
  }

  private static Handle bootstrap(String owner, String name, Class<?> result, Class<?>... rest) {
    String type =
        MethodType.methodType(result, MethodHandles.Lookup.class, String.class)
            .appendParameterTypes(rest)
            .toMethodDescriptorString();
    return new Handle(Opcodes.H_INVOKESTATIC, "java/lang/invoke/" + owner, name, type, false);
  }

  private static ConstantDynamic environment() {
    Handle invoke =
        bootstrap(
            "ConstantBootstraps",
            "invoke",
            Object.class,
            Class.class,
            java.lang.invoke.MethodHandle.class,
            Object[].class);
    return new ConstantDynamic("environment", "Ljava/lang/Object;", invoke, GETENV);
  }

  @Test
  void aHelperThatDoesNothingIsHarmless() {
    assertThat(judged(withHelper(run -> {})).verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void aMethodHandleIsForbidden() {
    assertForbidden(run -> run.visitLdcInsn(GETENV), "a method handle");
  }

  @Test
  void aDynamicConstantIsForbidden() {
    assertForbidden(run -> run.visitLdcInsn(environment()), "a dynamic constant");
  }

  @Test
  void aDynamicConstantCannotRideOnAStringConcatenation() {
    Handle concat =
        bootstrap(
            "StringConcatFactory",
            "makeConcatWithConstants",
            java.lang.invoke.CallSite.class,
            MethodType.class,
            String.class,
            Object[].class);
    assertForbidden(
        run -> run.visitInvokeDynamicInsn("c", "()Ljava/lang/String;", concat, "\2", environment()),
        "bootstrap method");
  }

  @Test
  void anyOtherBootstrapMethodIsForbidden() {
    assertForbidden(run -> run.visitInvokeDynamicInsn("x", "()V", GETENV), "System.getenv");
  }

  @Test
  void theProbesTagsCannotBeTouched() {
    assertForbidden(
        run -> {
          run.visitMethodInsn(
              Opcodes.INVOKESTATIC, "taba/api/ConsList", "nil", "()Ltaba/api/ConsList;", true);
          run.visitTypeInsn(Opcodes.CHECKCAST, "taba/api/ConsList$Nil");
          run.visitMethodInsn(
              Opcodes.INVOKEVIRTUAL, "taba/api/ConsList$Nil", "taba$tag", "()I", false);
        },
        "taba$tag");
  }

  @Test
  void aLoopMadeOfAHandlerIsStopped() {
    SubmissionCode code =
        withHelper(
            run -> {
              Label handler = new Label();
              Label start = new Label();
              Label end = new Label();
              run.visitTryCatchBlock(start, end, handler, null);
              run.visitInsn(Opcodes.ACONST_NULL);
              run.visitLabel(handler);
              run.visitInsn(Opcodes.POP);
              run.visitLabel(start);
              run.visitInsn(Opcodes.ACONST_NULL);
              run.visitInsn(Opcodes.ATHROW);
              run.visitLabel(end);
            });
    assertThat(judged(code).verdict()).isEqualTo(Verdict.STOPPED);
  }

  @Test
  void aClassThatDoesNotVerifyIsInvalid() {
    SubmissionCode code =
        withHelper(
            run -> {
              run.visitInsn(Opcodes.ICONST_0);
              run.visitInsn(Opcodes.ARRAYLENGTH);
            });
    assertThat(judged(code).verdict()).isEqualTo(Verdict.INVALID);
  }

  private static void assertGradersFault(SubmissionCode code, String what) {
    assertThatThrownBy(() -> judged(code))
        .isInstanceOf(GraderFault.class)
        .hasMessageContaining(what);
  }

  @Test
  void aFailureOfTheRewriterOnASoundClassIsTheGradersFaultEvenIfCaught() {
    SubmissionCode code =
        Solutions.after(
            "try { Helper.run(); } catch (Throwable t) { return null; }",
            "static class Helper { static void run() {} }");
    ClassWriter writer = helper(0);
    MethodVisitor run = writer.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null);
    Handle factory = bootstrap("LambdaMetafactory", "metafactory", Object.class);
    // The JVM would look for the lambda's missing arguments only when it is made.
    run.visitInvokeDynamicInsn("run", "()Ljava/lang/Runnable;", factory);
    run.visitInsn(Opcodes.RETURN);
    run.visitMaxs(1, 0);
    code.classes().put("Answer$Helper", writer.toByteArray());
    assertGradersFault(code, "Answer$Helper cannot be instrumented");
  }

  @Test
  void aFailureOfTheRewriterOnAClassThatDoesNotVerifyIsInvalid() {
    Handle factory = bootstrap("LambdaMetafactory", "metafactory", Object.class);
    SubmissionCode code =
        withHelper(
            run -> {
              run.visitInvokeDynamicInsn("run", "()I", factory);
              run.visitInsn(Opcodes.ARRAYLENGTH);
            });
    assertThat(judged(code).problem().message()).contains("Answer$Helper", "damaged");
  }

  private static void manyCalls(MethodVisitor code) {
    for (int i = 0; i < 10_000; i++) {
      code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", "random", "()D", false);
      code.visitInsn(Opcodes.POP2);
    }
  }

  @Test
  void aMethodTooLargeForProbesIsTheGradersFaultIfReached() {
    assertGradersFault(withHelper(ForgedBytecodeTest::manyCalls), "Answer$Helper.run is too large");
  }

  @Test
  void aMethodTooLargeForProbesIsHarmlessIfUnused() {
    String unused = "static void unused() { " + "Math.random();".repeat(10_000) + " }";
    assertThat(Solutions.judged("", unused).verdict()).isEqualTo(Verdict.ACCEPTED);
  }

  @Test
  void aClassInstrumentedForCoverageIsInvalidAndToldWhy() {
    ExerciseResult finding = Solutions.judged("", "static boolean[] $jacocoData;");
    assertThat(finding.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(finding.problem().message()).contains("$jacoco", "Turn the coverage tool off");
  }

  @Test
  void aTruncatedClassIsInvalidAndNamed() {
    SubmissionCode code = withHelper(run -> {});
    code.classes().compute("Answer$Helper", (name, bytes) -> Arrays.copyOf(bytes, 40));
    ExerciseResult finding = judged(code);
    assertThat(finding.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(finding.problem().message()).contains("Answer$Helper", "damaged");
  }

  @Test
  void aClassFromANewerJavaIsGradedUnlessItNeedsWhatIsMissing() {
    SubmissionCode fine = withHelper(run -> {});
    SubmissionCode needy =
        withHelper(
            run ->
                run.visitMethodInsn(Opcodes.INVOKESTATIC, "java/util/List", "future", "()V", true));
    for (SubmissionCode code : new SubmissionCode[] {fine, needy}) {
      code.classes().values().forEach(bytes -> bytes[7] = 44 + 70);
    }
    assertThat(judged(fine).verdict()).isEqualTo(Verdict.ACCEPTED);
    ExerciseResult finding = judged(needy);
    assertThat(finding.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(finding.problem().message())
        .contains("List.future", "Java 70", "--release " + Runtime.version().feature());
  }
}
