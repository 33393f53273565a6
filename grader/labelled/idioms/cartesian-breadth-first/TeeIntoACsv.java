// expect: accepted
// Each diagonal is one there and back that feeds a consumer; one half of the consumer conses the result and the other writes lines that are only printed.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class TeeIntoACsv implements CartesianBreadthFirst {
  private static <A, B> ConsList<B> diagonal(
      ConsList<A> vs, int steps, ConsList<B> ws, BiConsumer<A, B> emit) {
    if (steps == 0) {
      return ws;
    }
    ConsList<B> cursor = diagonal(vs.isEmpty() ? vs : vs.tail(), steps - 1, ws, emit);
    if (cursor.isEmpty()) {
      return cursor;
    }
    if (!vs.isEmpty()) {
      emit.accept(vs.head(), cursor.head());
    }
    return cursor.tail();
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    AtomicReference<ConsList<Pair<A, B>>> result = new AtomicReference<>(nil());
    Deque<String> csv = new ArrayDeque<>();
    BiConsumer<A, B> build = (v, w) -> result.set(cons(Pair.of(v, w), result.get()));
    BiConsumer<A, B> record = (v, w) -> csv.addFirst(v + ";" + w);
    int diagonals = vs.foldLeft(0, (n, v) -> n + 1) + ws.foldLeft(0, (n, w) -> n + 1) - 1;
    for (int steps = diagonals; steps > 0; steps--) {
      diagonal(vs, steps, ws, build.andThen(record));
      csv.addFirst("# diagonal " + (steps - 1));
    }
    System.out.println(String.join("\n", csv));
    return result.get();
  }
}
