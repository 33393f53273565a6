package taba.definitions;

import static taba.definitions.Lists.concat;
import static taba.definitions.Lists.elements;
import static taba.definitions.Lists.range;
import static taba.definitions.Lists.reversed;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.exercises.Palindrome;
import taba.spi.Input;
import taba.spi.Shape;

final class PalindromeDefinition extends Definition<Palindrome> {
  PalindromeDefinition() {
    super("palindrome", "Is a list a palindrome?", "§1", Palindrome.class, "⌈n/2⌉");
  }

  @Override
  public String statement() {
    return """
        Decide whether a list reads the same in both directions, in half as many calls as it has
        elements and without knowing its length.
        """
        + COMPARE_WITH_EQUALS
        + OURS;
  }

  @Override
  public String hint() {
    return "A cursor that moves two cells a call reaches the end when a slower one reaches the middle. The returns can take it from there.";
  }

  @Override
  public Palindrome theorem() {
    return PalindromeDefinition::isPalindrome;
  }

  private static <T> boolean isPalindrome(ConsList<T> vs) {
    return vs.toList().equals(reversed(vs.toList()));
  }

  /** The first half of the values, mirrored into a palindrome of the same length. */
  private static List<Integer> mirrored(List<Integer> values) {
    int n = values.size();
    return concat(values.subList(0, n - n / 2), reversed(values.subList(0, n / 2)));
  }

  private static Input flawed(int length, Flaw flaw) {
    return Input.of(elements(flaw.in(mirrored(range(1, length)), length - 1)));
  }

  @Override
  public List<Input> examples() {
    return List.of(flawed(4, Flaw.NONE), flawed(5, Flaw.NONE), flawed(4, Flaw.CHANGE));
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 6; n++) {
      for (List<Integer> values : Flaw.around(mirrored(range(1, n)))) {
        inputs.add(Input.of(elements(values)));
      }
    }
    inputs.add(Input.of(elements(List.of(1, 2, 1, 2))));
    return inputs;
  }

  @Override
  public Arbitrary<Input> inputs() {
    return LookAlikeInputs.before(
        concat(lookAlikes(2), concat(lookAlikes(3), lookAlikes(4))),
        Draw.any().map(draw -> Input.of(elements(draw.flawed(mirrored(draw.values()))))));
  }

  private static List<Input> lookAlikes(int length) {
    return LookAlikeInputs.atEachPosition(length, all -> Input.of(ConsList.from(all)));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a palindrome of even length", size -> flawed(size / 2 * 2, Flaw.NONE)),
        new Shape("a palindrome of odd length", size -> flawed((size - 1) | 1, Flaw.NONE)),
        new Shape("a list whose two ends differ", size -> flawed(size, Flaw.CHANGE)));
  }
}
