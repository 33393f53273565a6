package taba.definitions;

import static taba.definitions.InputLists.reversed;
import static taba.definitions.InputLists.zip;

import java.util.List;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;
import taba.spi.Input;

/** The definition of the exercise {@code convolve}. */
final class ConvolveDefinition extends TwoListsDefinition<Convolve> {
  ConvolveDefinition() {
    super("convolve", "Convolve two lists", "§4", Convolve.class, "max(m, n)");
  }

  @Override
  public String statement() {
    return """
        Given `[x1, …, xn]` and `[y1, …, yn]`, pair the first list with the reverse of the second:
        `[(x1, yn), (x2, yn-1), …, (xn, y1)]`. If the lengths differ, return `Optional.empty()`.
        """;
  }

  @Override
  public String hint() {
    return "Walk one list with the calls and the other with the returns. You need not compute "
        + "the lengths: they differ if one list runs out early or has elements left over.";
  }

  @Override
  public Convolve theorem() {
    return ConvolveDefinition::convolve;
  }

  private static <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    List<A> xs = vs.toList();
    List<B> ys = ws.toList();
    return xs.size() == ys.size() ? Optional.of(zip(xs, reversed(ys))) : Optional.empty();
  }

  @Override
  public List<Input> examples() {
    return List.of(ofLengths(3, 3), ofLengths(3, 2), ofLengths(0, 0));
  }
}
