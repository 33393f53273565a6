package taba.grader.support.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import course.Shapes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.api.ConsList;
import taba.derive.OnlyPrintsAs1;
import taba.grader.model.UsageException;
import taba.spi.Element;
import taba.spi.Input;

class NotationTest {
  private static Input read(String method, String typed) {
    return InputReader.read(
        List.of(typed),
        Arrays.stream(Shapes.class.getMethods())
            .filter(one -> one.getName().equals(method))
            .findAny()
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      list       | [1, -2, 3]                         |
      list       | null                               |
      list       | []                                 | null
      entries    | [("a b", 0.5), ("", -1.0)]         |
      expression | Add(Var("x"), Add(Hole(), Hole())) |
      expression | Add( Var(x),Hole )                 | Add(Var("x"), Hole())
      tree       | Tree(null, '\\'', Tree(null, ',', null)) |
      text       | "say \\"λ\\\\\\""                  |
      text       | two words                          | "two words"
      grid       | {{1}, {}}                          |
      grid       | [[1; 2]]                           | {{1, 2}}
      flags      | [Optional[true], Optional.empty]   |
      """)
  void whatIsTypedIsPrintedBack(String method, String typed, String printed) {
    assertThat(ValuePrinter.typed(read(method, typed)))
        .containsExactly(printed == null ? typed : printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      expression | null                  | expected Add(…) or Hole or Var(…) but found 'n'
      tree       | Tree(null, ab, null)  | At character 12 of the input, expected one character
      tree       | Tree(null, 'a')       | expected ',' but found ')'
      text       | "open                 | expected the closing " but the input ends
      entries    | [(a, heavy)]          | expected a number
      """)
  void aMistakeIsPointedAt(String method, String typed, String message) {
    assertThatThrownBy(() -> read(method, typed))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCycleIsPrintedOnce() {
    Shapes.Node<?> head = (Shapes.Node<?>) read("list", "[1, 2, 3]").arguments().get(0);
    loopBack(head);
    assertThat(ValuePrinter.print(head, 80)).isEqualTo("[1, 2, 3 and then back to index 1]");
  }

  private static <T> void loopBack(Shapes.Node<T> head) {
    head.next.next.next = head.next;
  }

  @Test
  void aDeepTreeIsCutShort() {
    Shapes.Tree tree = null;
    for (int i = 0; i < 100_000; i++) {
      tree = new Shapes.Tree(tree, 'x', null);
    }
    assertThat(ValuePrinter.print(tree, 20))
        .startsWith("Tree(Tree(")
        .contains("…")
        .hasSizeLessThan(60);
  }

  @Test
  void anElementThatOnlyPrintsAsAnotherIsNamed() {
    Input input = Input.of(ConsList.of(new Element(1), new OnlyPrintsAs1()));
    assertThat(ValuePrinter.typed(input)).containsExactly("[1, OnlyPrintsAs1]");
  }

  @Test
  void aHugeValueIsShownInShort() {
    assertThat(ValuePrinter.print(BigInteger.ONE.shiftLeft(99_999), 20))
        .isEqualTo("(a number of 100,000 bits)");
    assertThat(ValuePrinter.print(BigInteger.ONE.shiftLeft(70), 40))
        .isEqualTo("1180591620717411303424");
    assertThat(ValuePrinter.print("𝑥".repeat(1_000), 10)).isEqualTo('"' + "𝑥".repeat(9) + "…");
  }
}
