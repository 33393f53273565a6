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
        List every pair `(vs[i], ws[j])`, one diagonal at a time: by increasing `i + j`, and within a
        diagonal by increasing `i`. Each diagonal is the convolution of a stretch of each list.

        You may walk the lists again for each diagonal, but the result is the only list that you
        build: no reversed copy, and no diagonal that is made first and appended afterwards.
        """
        + OURS;
  }

  @Override
  public String hint() {
    return "Make one trip there and back for each diagonal. If the later diagonals are ready first, the returns can put their pairs straight in front of them.";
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
  public Arbitrary<Input> inputs() {
    return Combinators.combine(Draw.lists(10, 7), Draw.lists(10, 7)).as(this::input);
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
