package taba.grader.engine.slice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import taba.exercises.Catalan;
import taba.grader.Fixtures;
import taba.grader.engine.sandbox.GivenClasses;

/** Each program calls walk() once. The slice keeps that call only if the answer depends on it. */
class AnswerSlicerTest {
  private static final String SOURCE =
      """
      class Answer implements Catalan {
        long field; List<Long> list = new ArrayList<>(); record Box(long used, long unused) {}
        static long walk() { return 1; }
        static void check(long n) { if (n < 0) throw new IllegalStateException(); }
        static long traced(long shown, long value) { System.out.println(shown); return value; }
        public long nextCatalan(ConsList<Long> cs) { System.out.println(); %s }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | System.out.println(walk()); return 0;
          true  | return walk();
          false | if (walk() > 0) System.out.println("big"); return 0;
          true  | long n = 0; if (walk() > 0) n = 1; return n;
          false | field = walk(); return 0;
          true  | field = walk(); return field;
          false | list.add(walk()); list.forEach(System.out::println); return 0;
          true  | List<Long> alias = list; alias.add(walk()); return list.get(0);
          false | long[] a = {0}, b = {0}; b[0] = walk(); return a[0];
          true  | long[] a = {0}; Arrays.fill(a, walk()); return a[0];
          false | return new Box(0, walk()).used();
          true  | return new Box(0, walk()).hashCode();
          false | return traced(walk(), 0);
          true  | check(walk()); return 0;
          false | long n = walk(); LongSupplier s = () -> traced(n, 0); return s.getAsLong();
          true  | long n = walk(); return Optional.of(0L).map(x -> x + n).get();
          false | try { throw new RuntimeException("at " + walk()); } catch (RuntimeException e) { return 0; }
          true  | try { throw new RuntimeException("at " + walk()); } catch (RuntimeException e) { return e.getMessage().length(); }
          false | System.out.println(new StringBuilder(walk() > 0 ? "a" : "b")); return 0;
          """)
  void keepsACallOnlyIfTheAnswerDependsOnIt(boolean kept, String body) {
    Map<String, byte[]> classes = Fixtures.code("Answer", SOURCE.formatted(body)).classes();
    Map<String, byte[]> slice =
        AnswerSlicer.slice(
            classes::get,
            GivenClasses.NONE,
            "Answer",
            Catalan.class.getMethods()[0],
            Boldness.NORMAL);
    List<String> calls = callsOfNextCatalan(slice.get("Answer"));
    assertThat(calls).doesNotContain("println");
    assertThat(calls.contains("walk")).isEqualTo(kept);
  }

  private static List<String> callsOfNextCatalan(byte[] file) {
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, 0);
    List<String> calls = new ArrayList<>();
    for (var method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (method.name.equals("nextCatalan") && instruction instanceof MethodInsnNode call) {
          calls.add(call.name);
        }
      }
    }
    return calls;
  }
}
