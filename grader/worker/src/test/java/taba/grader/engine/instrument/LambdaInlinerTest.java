package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.Fixtures;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.recording.Routine;

/** A lambda's body does the same in its forwarder as in a method of its own. */
class LambdaInlinerTest {
  private static final ProbedClasses SAMPLE =
      ProbedClasses.sample(
          """
          private int field = 7;
          Object fromInstance(long add) { IntToLongFunction f = n -> field + add + n + super.toString().length() * 0; return f.applyAsLong(1); }
          public static Object usesThis() { return new Sample().fromInstance(2); }
          public static Object wide() { double half = "a".length() / 2.0; LongBinaryOperator f = (a, b) -> (long) (a * half) - b; return f.applyAsLong(10, 1); }
          public static Object loopsAtOnce() { IntUnaryOperator f = n -> { while (n > 3) n -= 2; return n; }; return f.applyAsInt(9); }
          public static Object catches() { IntUnaryOperator f = n -> { try { return 1 / n; } catch (ArithmeticException e) { return -1; } }; return f.applyAsInt(0); }
          public static Object nests() { Function<String, Function<String, String>> f = a -> b -> a + b; return f.apply("x").apply("y"); }
          """);

  @ParameterizedTest
  @CsvSource({"usesThis,10", "wide,4", "loopsAtOnce,3", "catches,-1", "nests,xy"})
  void givesWhatJavaGives(String method, String result) {
    assertThat(SAMPLE.call(method)).hasToString(result);
  }

  @Test
  void noBodyIsLeftBehind() {
    assertThat(
            ProbedClasses.sample("Function<Object, String> f = x -> x.toString();").sites("Sample"))
        .extracting(site -> site.routine().kind())
        .contains(Routine.Kind.CLOSURE)
        .doesNotContain(Routine.Kind.LAMBDA_BODY);
  }

  @Test
  void aForgedBodyThatCallsItselfIsStillCounted() {
    String source =
        """
        public class Sample {
          static int other(int n) { return n; }
          public static Object run() { IntUnaryOperator f = n -> other(n); return f.applyAsInt(1); }
        }
        """;
    ClassNode node = new ClassNode();
    new ClassReader(Fixtures.code("Sample", source).classes().get("Sample")).accept(node, 0);
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && call.name.equals("other")) {
          call.name = method.name;
        }
      }
    }
    ClassWriter forged = new ClassWriter(0);
    node.accept(forged);
    assertThat(new ProbedClasses(Map.of("Sample", forged.toByteArray())).call("run"))
        .isInstanceOfSatisfying(
            RunAbortedError.class,
            stop -> assertThat(stop.reason()).isEqualTo(RunAbortedError.Reason.DEPTH));
  }
}
