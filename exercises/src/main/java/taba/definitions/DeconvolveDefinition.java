package taba.definitions;

import static taba.definitions.InputLists.elements;
import static taba.definitions.InputLists.reversed;
import static taba.definitions.InputLists.zip;

import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;
import taba.spi.Input;

/** The definition of the exercise {@code deconvolve}. */
final class DeconvolveDefinition extends OneListDefinition<Deconvolve> {
  DeconvolveDefinition() {
    super("deconvolve", "Undo a convolution", "closing", Deconvolve.class);
  }

  @Override
  public String statement() {
    return """
        Given the convolution `[(x1, yn), (x2, yn-1), …, (xn, y1)]`, recover the two lists that it was
        made from: return the pair of `[x1, …, xn]` and `[y1, …, yn]`.
        """;
  }

  @Override
  public String hint() {
    return "One list comes out in the order of the pairs and the other in the opposite order. "
        + "One recursion can build both, because it passes each pair twice: in a call and in a "
        + "return.";
  }

  @Override
  public Deconvolve theorem() {
    return DeconvolveDefinition::deconvolve;
  }

  private static <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    List<A> firsts = ps.toList().stream().map(Pair::first).toList();
    List<B> seconds = ps.toList().stream().map(Pair::second).toList();
    return Pair.of(ConsList.from(firsts), ConsList.from(reversed(seconds)));
  }

  @Override
  Input input(List<Integer> values) {
    List<Integer> tens = values.stream().map(value -> 10 * value).toList();
    return Input.of(zip(elements(values).toList(), elements(reversed(tens)).toList()));
  }
}
