package taba.grader.packaging.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import taba.api.ConsList;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.grader.assignment.statement.JavaTypeNames;
import taba.spi.Element;

class JavaLiteralsTest {
  private record Hidden(int value) {}

  private final JavaTypeNames names = new JavaTypeNames();
  private final JavaLiterals literals = new JavaLiterals(names, "solutions");

  @Test
  void writesTheApiValuesWithIntegersForElements() throws Exception {
    assertThat(literals.of(Optional.of(ConsList.of(Pair.of(new Element(1), 2L)))))
        .isEqualTo("Optional.of(ConsList.of(Pair.of(1, 2L)))");
    assertThat(literals.of(new EtaRedex<>(new NamedTerm.Var("x"), 1)))
        .isEqualTo("new EtaRedex<>(new NamedTerm.Var(\"x\"), 1)");
    assertThat(names.imports()).contains("java.util.Optional", "taba.api.NamedTerm");
  }

  @Test
  void writesWhatAnInstructorMayUse() throws Exception {
    assertThat(literals.arguments(List.of("\"\n\\", '\'', 0.5, BigInteger.TEN, DayOfWeek.MONDAY)))
        .isEqualTo("(\"\\\"\\n\\\\\", '\\'', 0.5, new BigInteger(\"10\"), DayOfWeek.MONDAY)");
  }

  public static class Node {
    int key;
    Node left;
    Node right;

    Node(int key) {
      this.key = key;
    }
  }

  @Test
  void writesArraysAndNodesWhoseConstructorSetsOnlySomeFields() throws Exception {
    assertThat(literals.of(new int[][] {{1, 2}, null}))
        .isEqualTo("new int[][] {new int[] {1, 2}, null}");
    Node root = new Node(2);
    root.right = new Node(3);
    assertThat(new JavaLiterals(names, Node.class.getPackageName()).of(root))
        .isEqualTo("new JavaLiteralsTest.Node(2) {{ right = new JavaLiteralsTest.Node(3); }}");
    assertThatThrownBy(() -> literals.of(root)).isInstanceOf(JavaLiterals.NoLiteralException.class);
  }

  @Test
  void declinesWhatWouldNotCompile() {
    assertThatThrownBy(() -> literals.of(ConsList.of(new Hidden(1))))
        .isInstanceOf(JavaLiterals.NoLiteralException.class);
  }
}
