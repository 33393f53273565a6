// expect: rejected calls intermediate
// It makes all the pairs row by row and lets a sorted stage, which buffers every one of them, put them in order.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Comparator;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class SortedInThePipeline implements CartesianBreadthFirst {
  private record At<T>(int index, ConsList<T> cell) {}

  private record Ranked<P>(int diagonal, int row, P pair) {}

  private static <T> Stream<At<T>> positions(ConsList<T> list) {
    return Stream.iterate(
        new At<>(0, list), a -> !a.cell().isEmpty(), a -> new At<>(a.index() + 1, a.cell().tail()));
  }

  private static <A, B> Ranked<Pair<A, B>> rank(At<A> v, At<B> w) {
    return new Ranked<>(v.index() + w.index(), v.index(), Pair.of(v.cell().head(), w.cell().head()));
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    Comparator<Ranked<Pair<A, B>>> byDiagonal = Comparator.comparingInt(Ranked::diagonal);
    return positions(vs)
        .flatMap(v -> positions(ws).map(w -> rank(v, w)))
        .sorted(byDiagonal.thenComparingInt(Ranked::row).reversed())
        .reduce(nil(), (later, r) -> cons(r.pair(), later), (a, b) -> a);
  }
}
