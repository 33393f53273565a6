package taba.definitions;

import static taba.definitions.Lists.range;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.spi.Input;
import taba.spi.Shape;

/** The inputs of the three eta exercises: redexes, and terms that just fail to be one. */
abstract class EtaDefinition<S, T> extends Definition<S> {
  /** The {@linkplain Terms#ofKind kinds} of term that are no variable. */
  private static final List<Integer> IMPOSTORS = List.of(0, 2, 3);

  EtaDefinition(String id, String title, String section, Class<S> type, String budget) {
    super(id, title, section, type, budget);
  }

  abstract Terms<T> terms();

  /** The arguments that make a redex under abstractions over these variables. */
  abstract List<Integer> arguments(List<Integer> binders);

  private Input input(List<Integer> binders, T function, List<T> arguments) {
    return Input.of(terms().lams(binders, terms().apps(function, arguments)));
  }

  private Input flawed(List<Integer> binders, Flaw flaw) {
    return input(binders, terms().exp(1), terms().variables(flaw.in(arguments(binders), 0)));
  }

  @Override
  public List<Input> examples() {
    return List.of(
        flawed(range(0, 3), Flaw.NONE),
        flawed(range(0, 2), Flaw.SWAP),
        flawed(range(0, 2), Flaw.DROP),
        flawed(range(0, 1), Flaw.REPEAT),
        flawed(range(0, 0), Flaw.NONE));
  }

  @Override
  final List<Input> smallCases() {
    Terms<T> terms = terms();
    List<Input> inputs = new ArrayList<>();
    for (int n = 0; n <= 3; n++) {
      List<Integer> binders = range(0, n);
      List<Integer> right = arguments(binders);
      for (List<Integer> near : Flaw.around(right)) {
        inputs.add(input(binders, terms.exp(1), terms.variables(near)));
      }
      for (int kind = 1; kind < 4; kind++) {
        inputs.add(input(binders, terms.ofKind(kind, 0), terms.variables(right)));
      }
      for (int place = 0; place < n; place++) {
        for (int kind : IMPOSTORS) {
          inputs.add(input(binders, terms.exp(1), withImpostor(right, place, kind)));
        }
      }
    }
    for (int lookAlike : List.of(4, 6, 8)) {
      inputs.add(flawed(List.of(lookAlike), Flaw.CHANGE));
    }
    // As names, the one starts with the other.
    inputs.add(input(List.of(0), terms.exp(1), terms.variables(List.of(8))));
    inputs.add(input(List.of(8), terms.exp(1), terms.variables(List.of(0))));
    // As names, the one ends with the other, and both orders concatenate to the same text.
    inputs.add(input(List.of(0), terms.exp(1), terms.variables(List.of(10))));
    inputs.add(flawed(List.of(0, 10), Flaw.SWAP));
    inputs.add(flawed(List.of(0, 0), Flaw.NONE));
    inputs.add(flawed(List.of(0, 1, 0), Flaw.NONE));
    return inputs;
  }

  @Override
  public final Arbitrary<Input> inputs() {
    return Draw.upTo(10).map(this::drawn);
  }

  private Input drawn(Draw draw) {
    List<Integer> numbers = draw.flawed(arguments(draw.values()));
    // The last 6 of the 40 variants have an argument of the wrong kind.
    List<T> arguments =
        draw.variant() < 34 || numbers.isEmpty()
            ? terms().variables(numbers)
            : withImpostor(
                numbers, draw.place() % numbers.size(), IMPOSTORS.get(draw.variant() % 3));
    return input(draw.values(), terms().ofKind(draw.variant(), draw.place() % 4), arguments);
  }

  private List<T> withImpostor(List<Integer> numbers, int place, int kind) {
    List<T> arguments = terms().variables(numbers);
    arguments.set(place, terms().ofKind(kind, numbers.get(place)));
    return arguments;
  }

  @Override
  public final List<Shape> shapes() {
    return List.of(
        new Shape("an eta redex", size -> flawed(range(0, size), Flaw.NONE)),
        new Shape(
            "a term whose first argument is wrong", size -> flawed(range(0, size), Flaw.CHANGE)));
  }
}
