package taba.definitions;

import static taba.definitions.InputLists.reversed;
import static taba.definitions.InputLists.zip;

import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;
import taba.spi.Input;

/** The definition of the exercise {@code convolve-suffixes}. */
final class ConvolveSuffixesDefinition extends TwoListsDefinition<ConvolveSuffixes> {
  ConvolveSuffixesDefinition() {
    super(
        "convolve-suffixes",
        "Convolve the suffixes of two lists",
        "§7.2",
        ConvolveSuffixes.class,
        "max(m, n)");
  }

  @Override
  public String statement() {
    return """
        Given two lists of any lengths, ignore the *beginning* of the longer one. If the shorter has
        `k` elements, pair the last `k` elements of `vs` with the last `k` elements of `ws` in
        reverse order.
        """;
  }

  @Override
  public String hint() {
    return "Walk both lists together. When one ends, what is left of the other is as long as the "
        + "part of it to skip, so you can skip that part without counting.";
  }

  @Override
  public ConvolveSuffixes theorem() {
    return ConvolveSuffixesDefinition::convolve;
  }

  private static <A, B> ConsList<Pair<A, B>> convolve(ConsList<A> vs, ConsList<B> ws) {
    List<A> xs = vs.toList();
    List<B> ys = ws.toList();
    int k = Math.min(xs.size(), ys.size());
    return zip(xs.subList(xs.size() - k, xs.size()), reversed(ys).subList(0, k));
  }

  @Override
  public List<Input> examples() {
    return List.of(ofLengths(3, 4), input(List.of(2, 3, 4, 5), List.of(40, 50)), ofLengths(2, 2));
  }
}
