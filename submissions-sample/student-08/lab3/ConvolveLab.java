package lab3;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class ConvolveLab implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    List<A> xs = elements(vs);
    List<B> ys = elements(ws);
    if (xs.size() != ys.size()) {
      return Optional.empty();
    }
    ConsList<Pair<A, B>> pairs = ConsList.nil();
    for (int i = 0; i < ys.size(); i++) {
      pairs = ConsList.cons(Pair.of(xs.get(xs.size() - 1 - i), ys.get(i)), pairs);
    }
    return Optional.of(pairs);
  }

  private static <T> List<T> elements(ConsList<T> list) {
    return Stream.iterate(list, rest -> !rest.isEmpty(), ConsList::tail)
        .map(ConsList::head)
        .toList();
  }
}
