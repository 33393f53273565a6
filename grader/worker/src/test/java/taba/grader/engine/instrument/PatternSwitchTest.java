package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.recording.ProbeSite;

/** A switch over patterns chooses the case that Java 21's library would, also on Java 17. */
class PatternSwitchTest {
  /** A class whose method "choose" is the instruction that javac 21 writes for such a switch. */
  private static ProbedClasses switchOver(String bootstrap, Object... labels) {
    String type = "(Ljava/lang/Object;I)I";
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V21, Opcodes.ACC_PUBLIC, "Sample", null, "java/lang/Object", null);
    var code =
        BytecodeEmitter.method(writer, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "choose", type);
    code.loadArgs();
    code.invokeDynamic(
        bootstrap, type, method("java/lang/runtime/SwitchBootstraps", bootstrap), labels);
    code.returnValue();
    code.endMethod();
    return new ProbedClasses(Map.of("Sample", writer.toByteArray()));
  }

  private static Handle method(String owner, String name) {
    return new Handle(Opcodes.H_INVOKESTATIC, owner, name, "()V", false);
  }

  private static ConstantDynamic description(Object... arguments) {
    Handle invoke = method("java/lang/invoke/ConstantBootstraps", "invoke");
    return new ConstantDynamic("invoke", "Ljava/lang/Object;", invoke, arguments);
  }

  @Test
  void choosesTheFirstMatchFromTheGivenCaseOn() {
    ProbedClasses cases = switchOver("typeSwitch", "a", 98, Type.getType(String.class));
    assertThat(cases.call("choose", "a", 0)).isEqualTo(0);
    assertThat(cases.call("choose", "a", 1)).isEqualTo(2);
    assertThat(cases.call("choose", 98, 0)).isEqualTo(1);
    assertThat(cases.call("choose", 'b', 0)).isEqualTo(1);
    assertThat(cases.call("choose", 99, 0)).isEqualTo(3);
    assertThat(cases.call("choose", null, 0)).isEqualTo(-1);
  }

  /** Eclipse loads the operands and then jumps back; javac's way is among the labelled programs. */
  @Test
  void jumpingBackToChooseAgainIsNoLoop() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V21, Opcodes.ACC_PUBLIC, "Sample", null, "java/lang/Object", null);
    var code =
        BytecodeEmitter.method(writer, Opcodes.ACC_STATIC, "guarded", "(Ljava/lang/Object;I)V");
    code.loadArgs();
    Label choose = code.mark();
    Handle bootstrap = method("java/lang/runtime/SwitchBootstraps", "typeSwitch");
    code.invokeDynamic("typeSwitch", "(Ljava/lang/Object;I)I", bootstrap, "a");
    code.pop();
    code.loadArgs();
    code.goTo(choose);
    code.endMethod();
    ProbedClasses sample = new ProbedClasses(Map.of("Sample", writer.toByteArray()));
    assertThat(sample.sites("Sample"))
        .extracting(ProbeSite::use)
        .contains(ProbeSite.Use.CALL)
        .doesNotContain(ProbeSite.Use.LOOP);
  }

  @Test
  void aStringNamesAConstantInASwitchOverAnEnum() {
    ProbedClasses cases = switchOver("enumSwitch", "NEW", "BLOCKED");
    assertThat(cases.call("choose", Thread.State.BLOCKED, 0)).isEqualTo(1);
    assertThat(cases.call("choose", Thread.State.WAITING, 0)).isEqualTo(2);
  }

  @Test
  void aQualifiedConstantMatchesOnlyInItsOwnEnum() {
    Handle of = method("java/lang/constant/ClassDesc", "of");
    ProbedClasses cases =
        switchOver(
            "typeSwitch",
            description(of, description(of, "java.time.temporal.ChronoUnit"), "DAYS"));
    assertThat(cases.call("choose", java.time.temporal.ChronoUnit.DAYS, 0)).isEqualTo(0);
    assertThat(cases.call("choose", java.time.temporal.ChronoUnit.HOURS, 0)).isEqualTo(1);
    assertThat(cases.call("choose", java.util.concurrent.TimeUnit.DAYS, 0)).isEqualTo(1);
  }
}
