// expect: rejected calls intermediate
// One stream, teed into two lists from which the result is built.
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class TeeingCollector implements Deconvolve {
  @SuppressWarnings("unchecked")
  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    return Stream.iterate(ps, xs -> !xs.isEmpty(), ConsList::tail)
        .map(ConsList::head)
        .collect(
            Collectors.teeing(
                Collectors.mapping(Pair::first, Collectors.toList()),
                Collectors.mapping(Pair::second, Collectors.toList()),
                (xs, ys) -> {
                  Collections.reverse(ys);
                  return Pair.of(ConsList.of((A[]) xs.toArray()), ConsList.of((B[]) ys.toArray()));
                }));
  }
}
