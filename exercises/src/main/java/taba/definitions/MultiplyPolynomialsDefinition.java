package taba.definitions;

import static taba.api.ConsList.nil;
import static taba.definitions.InputLists.longs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;
import taba.spi.Input;
import taba.spi.Rule;

/** The definition of the exercise {@code multiply-polynomials}. */
final class MultiplyPolynomialsDefinition extends TwoListsDefinition<MultiplyPolynomials> {
  MultiplyPolynomialsDefinition() {
    super(
        "multiply-polynomials",
        "Multiply two polynomials",
        "§1",
        MultiplyPolynomials.class,
        "(m + n)²");
  }

  @Override
  public String statement() {
    return """
        A polynomial is the list of its coefficients, the constant first: `[3, 4, 5]` is 3 + 4x +
        5x². Multiply two polynomials. Counting from 0, coefficient `k` of the product is the sum of
        `vs[i]·ws[j]` over all `i + j = k`. Every product and every sum fits in a `long`, but not
        always in an `int` or a `double`.

        The result has `m + n - 1` coefficients, zeros included, and is `[]` if either list is
        empty. You may walk the lists again for each coefficient, but the result is the only list
        that you may build: no reversed copy and no partial products.
        """
        + STATEMENT_IS_OURS;
  }

  @Override
  public String hint() {
    return "Use one recursion for each coefficient: the calls walk part of one list, and the "
        + "returns part of the other. Work out how those two parts change from one coefficient "
        + "to the next.";
  }

  @Override
  public MultiplyPolynomials theorem() {
    return MultiplyPolynomialsDefinition::multiply;
  }

  private static ConsList<Long> multiply(ConsList<Long> vs, ConsList<Long> ws) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return nil();
    }
    List<Long> xs = vs.toList();
    List<Long> ys = ws.toList();
    List<Long> product = new ArrayList<>(Collections.nCopies(xs.size() + ys.size() - 1, 0L));
    for (int i = 0; i < xs.size(); i++) {
      for (int j = 0; j < ys.size(); j++) {
        product.set(i + j, product.get(i + j) + xs.get(i) * ys.get(j));
      }
    }
    return ConsList.from(product);
  }

  @Override
  Input input(List<Integer> vs, List<Integer> ws) {
    return Input.of(longs(vs), longs(ws));
  }

  @Override
  Input large(int m, int n) {
    return input(CoefficientInputs.irregular(m, 1), CoefficientInputs.irregular(n, 2));
  }

  @Override
  public List<Input> examples() {
    return List.of(
        input(List.of(1, 2), List.of(3, 4, 5)),
        input(List.of(1, 1), List.of(1, -1)),
        ofLengths(2, 0));
  }

  @Override
  List<Input> casesWithLargeNumbers() {
    List<Input> inputs = new ArrayList<>();
    for (long c : CoefficientInputs.WITH_WIDE_SQUARES) {
      inputs.add(Input.of(ConsList.of(c), ConsList.of(c)));
      inputs.add(Input.of(ConsList.of(c, c, c), ConsList.of(c, c, c)));
    }
    for (long c : CoefficientInputs.WIDE) {
      inputs.add(Input.of(ConsList.of(c), ConsList.of(1L)));
      inputs.add(Input.of(ConsList.of(1L), ConsList.of(c)));
      inputs.add(Input.of(ConsList.of(c, c, c), ConsList.of(1L, 1L, 1L)));
      inputs.add(Input.of(ConsList.of(1L, 1L, 1L), ConsList.of(c, c, c)));
    }
    return inputs;
  }

  @Override
  Arbitrary<Input> randomInputs() {
    return Combinators.combine(CoefficientInputs.lists(7), CoefficientInputs.lists(7))
        .as(this::input);
  }

  @Override
  public int size() {
    return 32;
  }

  @Override
  public Set<Rule> rules() {
    return EnumSet.of(Rule.CALLS, Rule.INTERMEDIATE);
  }
}
