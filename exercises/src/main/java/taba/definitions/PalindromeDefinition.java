package taba.definitions;

import static taba.definitions.InputLists.concat;
import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.range;
import static taba.definitions.InputLists.reversed;

import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.Palindrome;
import taba.spi.Input;
import taba.spi.Shape;

/** The definition of the exercise {@code palindrome}. */
final class PalindromeDefinition extends ExerciseDefinition<Palindrome> {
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
        + STATEMENT_IS_OURS;
  }

  @Override
  public String hint() {
    return "Walk the list with two references, one moving two elements a call and the other one. "
        + "When the faster reaches the end, the slower is at the middle, and the returns can "
        + "compare the two halves.";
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

  private static Input edited(int length, ListEdit edit) {
    return Input.of(elements(edit.applyTo(mirrored(range(1, length)), length - 1)));
  }

  @Override
  public List<Input> examples() {
    return List.of(edited(4, ListEdit.NONE), edited(5, ListEdit.NONE), edited(4, ListEdit.CHANGE));
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 6; n++) {
      for (List<Integer> values : ListEdit.nearMisses(mirrored(range(1, n)))) {
        inputs.add(Input.of(elements(values)));
      }
    }
    inputs.add(Input.of(elements(List.of(1, 2, 1, 2))));
    return inputs;
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a palindrome of even length", size -> edited(size / 2 * 2, ListEdit.NONE)),
        new Shape("a palindrome of odd length", size -> edited((size - 1) | 1, ListEdit.NONE)),
        new Shape("a list whose two ends differ", size -> edited(size, ListEdit.CHANGE)));
  }
}
