package taba.definitions;

import static taba.definitions.InputLists.range;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * The base of the three eta exercises. Its inputs are redexes, and terms that just fail to be one.
 */
abstract class EtaDefinition<S, T> extends ExerciseDefinition<S> {
  /** The {@linkplain TermBuilder#ofKind kinds} of term that are not variables. */
  private static final List<Integer> NON_VARIABLES = List.of(0, 2, 3);

  EtaDefinition(String id, String title, String section, Class<S> type, String budget) {
    super(id, title, section, type, budget);
  }

  abstract TermBuilder<T> terms();

  /** The arguments that make a redex under abstractions over these variables. */
  abstract List<Integer> arguments(List<Integer> binders);

  private Input input(List<Integer> binders, T function, List<T> arguments) {
    return Input.of(terms().lams(binders, terms().apps(function, arguments)));
  }

  private Input edited(List<Integer> binders, ListEdit edit) {
    return input(binders, terms().exp(1), terms().variables(edit.applyTo(arguments(binders), 0)));
  }

  @Override
  public List<Input> examples() {
    return List.of(
        edited(range(0, 3), ListEdit.NONE),
        edited(range(0, 2), ListEdit.SWAP),
        edited(range(0, 2), ListEdit.DROP),
        edited(range(0, 1), ListEdit.REPEAT),
        edited(range(0, 0), ListEdit.NONE));
  }

  @Override
  final List<Input> smallCases() {
    TermBuilder<T> terms = terms();
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 3; n++) {
      List<Integer> binders = range(0, n);
      List<Integer> right = arguments(binders);
      for (List<Integer> near : ListEdit.nearMisses(right)) {
        inputs.add(input(binders, terms.exp(1), terms.variables(near)));
      }
      for (int kind = 1; kind < 4; kind++) {
        inputs.add(input(binders, terms.ofKind(kind, 0), terms.variables(right)));
      }
      for (int place = 0; place < n; place++) {
        for (int kind : NON_VARIABLES) {
          inputs.add(input(binders, terms.exp(1), withNonVariable(right, place, kind)));
        }
      }
    }
    for (int lookAlike : List.of(4, 6, 8)) {
      inputs.add(edited(List.of(lookAlike), ListEdit.CHANGE));
    }
    // As names, the one starts with the other.
    inputs.add(input(List.of(0), terms.exp(1), terms.variables(List.of(8))));
    inputs.add(input(List.of(8), terms.exp(1), terms.variables(List.of(0))));
    // As names, the one ends with the other, and both orders concatenate to the same text.
    inputs.add(input(List.of(0), terms.exp(1), terms.variables(List.of(10))));
    inputs.add(edited(List.of(0, 10), ListEdit.SWAP));
    inputs.add(edited(List.of(0, 0), ListEdit.NONE));
    inputs.add(edited(List.of(0, 1, 0), ListEdit.NONE));
    return inputs;
  }

  @Override
  final Arbitrary<Input> randomInputs() {
    return RandomChoices.upTo(10).map(this::fromChoices);
  }

  private Input fromChoices(RandomChoices choices) {
    List<Integer> numbers = choices.edited(arguments(choices.values()));
    // The last 6 of the 40 variants have an argument of the wrong kind.
    List<T> arguments =
        choices.variant() < 34 || numbers.isEmpty()
            ? terms().variables(numbers)
            : withNonVariable(
                numbers,
                choices.place() % numbers.size(),
                NON_VARIABLES.get(choices.variant() % 3));
    return input(
        choices.values(), terms().ofKind(choices.variant(), choices.place() % 4), arguments);
  }

  private List<T> withNonVariable(List<Integer> numbers, int place, int kind) {
    List<T> arguments = terms().variables(numbers);
    arguments.set(place, terms().ofKind(kind, numbers.get(place)));
    return arguments;
  }

  @Override
  public final List<Shape> shapes() {
    return List.of(
        new Shape("an eta redex", size -> edited(range(0, size), ListEdit.NONE)),
        new Shape(
            "a term whose first argument is wrong",
            size -> edited(range(0, size), ListEdit.CHANGE)));
  }
}
