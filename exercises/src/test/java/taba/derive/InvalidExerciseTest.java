package taba.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.spi.Exercise;

/** An interface from which no exercise can be derived gets a message that names the cause. */
class InvalidExerciseTest {
  /** The interface's annotations and body, the member at fault, and part of the message. */
  private static final String CASES =
      """
      | int f(int n); int g(int n); | Case0 | one abstract method
      | class Node { Node parent, left; } int f(Node n); | Node | Node.parent links back
      | record Tree(List<Tree> children) {} int f(Tree t); | Tree | holds nodes as List<Tree>
      | int f(Set<Integer> s); | f | No value of the type Set<Integer>
      | int f(@Ordered int n); | f | @Ordered needs
      | int f(@IntRange(max = -1) int n); | f | range is empty
      | void f(String s); | f | has no answer
      | int f(int[] a); static boolean requires(int a) { return true; } | requires | static boolean requires(int[])
      | int f(int[] a); static boolean requires(int[] a) { return false; } | requires | No input that was tried meets
      | int f(int[] a); static boolean requires(int[] a) { return a.length < 5; } | requires | size 16 or more
      | int f(int[] a); static Input generate(int n, Random r) { return Input.of(n); } | generate | one argument for each
      | int f(int n); static List<Input> examples() { return List.of(Input.of(-1)); } | examples | Example 1 breaks
      @Budget("n +") | int f(int n); | Case12 | at character 4
      @Allow(Rule.LOOPS) @Forbid(Rule.LOOPS) | int f(int n); | Case13 | in both
      | int f(int n); | Case14 | has no @Solution
      """;

  @Test
  void eachFaultIsNamed(@TempDir Path folder) throws Exception {
    List<String[]> cases = CASES.lines().map(line -> line.split("\\|", -1)).toList();
    StringBuilder source =
        new StringBuilder(
            "import java.util.*; import taba.spi.*; import net.jqwik.api.constraints.*;\n");
    for (int i = 0; i < cases.size(); i++) {
      source.append("%s interface Case%d {%s}%n".formatted(cases.get(i)[0], i, cases.get(i)[1]));
    }
    Path file = Files.writeString(folder.resolve("Cases.java"), source);
    List<Class<?>> types = CompiledExercises.compile(List.of(file), folder);
    assertThat(types).hasSameSizeAs(cases);
    for (Class<?> type : types) {
      String[] expected = cases.get(Integer.parseInt(type.getName().substring("Case".length())));
      assertThatThrownBy(
              () -> {
                Exercise<?> exercise = CompiledExercises.derive(type);
                assertThat(exercise.examples()).isNotEmpty();
                assertThat(exercise.shapes()).isNotEmpty();
                assertThat(exercise.theorem()).isNotNull();
              })
          .hasMessageContaining(expected[3].strip())
          .isInstanceOfSatisfying(
              InvalidExerciseException.class,
              e -> assertThat(e.member()).isEqualTo(expected[2].strip()));
    }
  }
}
