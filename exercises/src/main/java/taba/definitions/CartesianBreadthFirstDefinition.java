package taba.definitions;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;
import taba.spi.Input;
import taba.spi.Rule;

/** The definition of the exercise {@code cartesian-breadth-first}. */
final class CartesianBreadthFirstDefinition extends TwoListsDefinition<CartesianBreadthFirst> {
  CartesianBreadthFirstDefinition() {
    super(
        "cartesian-breadth-first",
        "The Cartesian product, breadth first",
        "§7",
        CartesianBreadthFirst.class,
        "(m + n)²");
  }

  @Override
  public String statement() {
    return """
        List every pair `(vs[i], ws[j])`, one diagonal at a time. A diagonal is the pairs with the
        same `i + j`. Order the diagonals by increasing `i + j`, and the pairs of a diagonal by
        increasing `i`. Each diagonal pairs a part of `vs` with a part of `ws` in reverse order.

        You may walk the lists again for each diagonal, but the result is the only list that you may
        build: no reversed copy, and no diagonal that is built first and appended afterwards.
        """
        + STATEMENT_IS_OURS;
  }

  @Override
  public String hint() {
    return "Use one recursion for each diagonal: the calls walk part of one list, and the "
        + "returns part of the other. Compute the later diagonals first, so that the returns "
        + "can put their pairs in front of them.";
  }

  @Override
  public CartesianBreadthFirst theorem() {
    return CartesianBreadthFirstDefinition::product;
  }

  private static <A, B> ConsList<Pair<A, B>> product(ConsList<A> vs, ConsList<B> ws) {
    List<A> xs = vs.toList();
    List<B> ys = ws.toList();
    List<Pair<A, B>> pairs = new ArrayList<>();
    for (int sum = 0; sum < xs.size() + ys.size(); sum++) {
      for (int i = 0; i <= sum; i++) {
        if (i < xs.size() && sum - i < ys.size()) {
          pairs.add(Pair.of(xs.get(i), ys.get(sum - i)));
        }
      }
    }
    return ConsList.from(pairs);
  }

  @Override
  public List<Input> examples() {
    return List.of(ofLengths(2, 3), ofLengths(3, 3), ofLengths(2, 0));
  }

  @Override
  Arbitrary<Input> randomInputs() {
    return Combinators.combine(RandomChoices.lists(10, 7), RandomChoices.lists(10, 7))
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
