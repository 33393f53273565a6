package taba.definitions;

import static taba.definitions.InputLists.concat;
import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.range;
import static taba.definitions.InputLists.reversed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;
import taba.spi.Input;
import taba.spi.Rule;
import taba.spi.Shape;
import taba.spi.Style;

/** The definition of the exercise {@code common-suffix}. */
final class CommonSuffixDefinition extends ExerciseDefinition<CommonSuffix> {
  CommonSuffixDefinition() {
    super("common-suffix", "The longest common suffix", "§6.2", CommonSuffix.class, "m + n");
  }

  @Override
  public String statement() {
    return """
        Return the longest list that is a suffix of both `vs` and `ws`. The lists may differ in
        length. They share no cells, so `==` on their tails will not find the suffix. In this
        exercise you may walk a list more than once, as long as the calls stay within the budget.
        """
        + COMPARE_WITH_EQUALS;
  }

  @Override
  public String hint() {
    return "Only elements equally far from the end can match. Walk both lists together until one "
        + "ends: what is left of the other is as long as the part of it to skip.";
  }

  @Override
  public CommonSuffix theorem() {
    return CommonSuffixDefinition::commonSuffix;
  }

  private static <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    List<T> xs = reversed(vs.toList());
    List<T> ys = reversed(ws.toList());
    int k = 0;
    while (k < xs.size() && k < ys.size() && Objects.equals(xs.get(k), ys.get(k))) {
      k++;
    }
    return ConsList.from(reversed(xs.subList(0, k)));
  }

  @Override
  public Set<Rule> rules() {
    return EnumSet.of(Rule.CALLS, Rule.INTERMEDIATE);
  }

  private static Input input(List<Integer> vs, List<Integer> ws, List<Integer> shared) {
    return Input.of(elements(concat(vs, shared)), elements(concat(ws, shared)));
  }

  @Override
  public List<Input> examples() {
    return List.of(
        input(List.of(1, 2), List.of(5), List.of(3, 4)),
        input(List.of(2, 3, 4, 5, 6), List.of(3, 0, 5, 0), List.of(8)),
        input(List.of(1, 2), List.of(1, 3), List.of()));
  }

  /** For each pair of lengths, every pattern of matches among the elements that line up. */
  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int m = 0; m <= 3; m++) {
      for (int n = 0; n <= 3; n++) {
        for (int misses = 0; misses < 1 << Math.min(m, n); misses++) {
          List<Integer> ws = range(1, n);
          for (int i = 0; i < n; i++) {
            ws = (misses >> i & 1) == 0 ? ws : ListEdit.CHANGE.applyTo(ws, i);
          }
          inputs.add(input(reversed(range(1, m)), reversed(ws), List.of()));
        }
      }
    }
    inputs.add(input(List.of(1), List.of(1, 2), List.of()));
    inputs.add(input(List.of(1), List.of(), List.of(1)));
    return inputs;
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("lists of equal length that share half", size -> sharing(size, size, size / 2)),
        new Shape(
            "a longer first list and a long common suffix",
            size -> sharing(size, size / 2, size / 2 - 1)),
        new Shape(
            "a longer second list and a short common suffix", size -> sharing(size / 2, size, 1)),
        new Shape(
            "lists that differ only in the last element",
            size -> input(range(1, size), concat(range(1, size - 1), List.of(0)), List.of())),
        new Shape("lists of equal elements, but for one in the middle", size -> runs(size / 2)));
  }

  /** Comparing the rests at each position goes far here before it fails. */
  private static Input runs(int half) {
    List<Integer> ones = Collections.nCopies(half, 1);
    return input(concat(ones, List.of(1)), concat(ones, List.of(2)), ones.subList(1, half));
  }

  private static Input sharing(int m, int n, int shared) {
    return input(range(1, m - shared), range(m + 1, n - shared), range(m - shared + 1, shared));
  }

  /** The order of the comparisons does not matter, so no way back is needed. */
  @Override
  public Set<Style> styles() {
    return EnumSet.allOf(Style.class);
  }
}
