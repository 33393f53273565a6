package taba.definitions;

import static taba.definitions.InputLists.reversed;
import static taba.definitions.InputLists.zip;

import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;
import taba.spi.Input;

/** The definition of the exercise {@code convolve-prefixes}. */
final class ConvolvePrefixesDefinition extends TwoListsDefinition<ConvolvePrefixes> {
  ConvolvePrefixesDefinition() {
    super(
        "convolve-prefixes",
        "Convolve the prefixes of two lists",
        "§7.1",
        ConvolvePrefixes.class,
        "min(m, n)");
  }

  @Override
  public String statement() {
    return """
        Given two lists of any lengths, ignore the *end* of the longer one. If the shorter has `k`
        elements, pair the first `k` elements of `vs` with the first `k` elements of `ws` in reverse
        order.
        """;
  }

  @Override
  public String hint() {
    return "Walk both lists together, and stop recursing as soon as either ends. There is then "
        + "exactly one return for each pair of the answer.";
  }

  @Override
  public ConvolvePrefixes theorem() {
    return ConvolvePrefixesDefinition::convolve;
  }

  private static <A, B> ConsList<Pair<A, B>> convolve(ConsList<A> vs, ConsList<B> ws) {
    List<A> xs = vs.toList();
    List<B> ys = ws.toList();
    int k = Math.min(xs.size(), ys.size());
    return zip(xs.subList(0, k), reversed(ys.subList(0, k)));
  }

  @Override
  public List<Input> examples() {
    return List.of(ofLengths(4, 3), ofLengths(4, 2), ofLengths(2, 4));
  }
}
