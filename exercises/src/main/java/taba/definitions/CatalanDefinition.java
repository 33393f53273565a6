package taba.definitions;

import static taba.definitions.InputLists.longs;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.exercises.Catalan;
import taba.spi.Input;
import taba.spi.Shape;

/** The definition of the exercise {@code catalan}. */
final class CatalanDefinition extends OneListDefinition<Catalan> {
  CatalanDefinition() {
    super("catalan", "The next Catalan number", "§1", Catalan.class);
  }

  @Override
  public String statement() {
    return """
        The Catalan numbers are 1, 1, 2, 5, 14, 42, …. Given the first ones, `[c0, …, cn]`, the next
        is `c0·cn + c1·cn-1 + … + cn·c0`. Compute that sum for *any* list of numbers, without
        building a reversed list or a list of pairs. The sum is 0 for the empty list.

        Every product and every sum fits in a `long`, but not always in an `int` or a `double`.
        """
        + STATEMENT_IS_OURS;
  }

  @Override
  public String hint() {
    return "Recurse to the end of the list, and let the returns walk it again from the front. "
        + "Each return then has two numbers to multiply, and passes on the sum so far and the "
        + "rest of the list.";
  }

  @Override
  public Catalan theorem() {
    return CatalanDefinition::next;
  }

  private static long next(ConsList<Long> cs) {
    List<Long> earlier = cs.toList();
    long sum = 0;
    for (int i = 0; i < earlier.size(); i++) {
      sum += earlier.get(i) * earlier.get(earlier.size() - 1 - i);
    }
    return sum;
  }

  @Override
  Input input(List<Integer> values) {
    return Input.of(longs(values));
  }

  @Override
  public List<Input> examples() {
    return List.of(
        input(List.of(1, 1, 2, 5)), input(List.of(1, 1, 2, 5, 14)), input(List.of(1, 10, 100)));
  }

  @Override
  List<Input> casesWithLargeNumbers() {
    List<Input> inputs = new ArrayList<>();
    for (long c : CoefficientInputs.WITH_WIDE_SQUARES) {
      inputs.add(Input.of(ConsList.of(c)));
      inputs.add(Input.of(ConsList.of(c, c, c)));
    }
    for (long c : CoefficientInputs.WIDE) {
      inputs.add(Input.of(ConsList.of(c, 1L)));
      inputs.add(Input.of(ConsList.of(1L, c)));
      inputs.add(Input.of(ConsList.of(c, 1L, 1L, c, 1L)));
    }
    return inputs;
  }

  @Override
  public List<Shape> shapes() {
    return List.of(new Shape("a list", size -> input(CoefficientInputs.irregular(size, 1))));
  }

  @Override
  Arbitrary<Input> randomInputs() {
    return CoefficientInputs.lists(12).map(this::input);
  }
}
