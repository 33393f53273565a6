// expect: accepted
// The returns feed a mutable builder that conses both results; its log of earlier states is replayed only to print them.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayDeque;
import java.util.Deque;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class BuilderWithAnUndoLog implements Deconvolve {
  private static final class Builder<A, B> {
    private final Deque<Runnable> replay = new ArrayDeque<>();
    private ConsList<Pair<A, B>> cursor;
    private ConsList<A> xs = nil();
    private ConsList<B> ys = nil();

    Builder(ConsList<Pair<A, B>> cursor) {
      this.cursor = cursor;
    }

    Builder<A, B> add(Pair<A, B> p) {
      ConsList<A> oldXs = xs;
      ConsList<B> oldYs = ys;
      replay.push(() -> System.out.println("before " + p + ": " + oldXs + " " + oldYs));
      xs = cons(p.first(), xs);
      ys = cons(cursor.head().second(), ys);
      cursor = cursor.tail();
      return this;
    }

    Pair<ConsList<A>, ConsList<B>> build() {
      for (int shown = 0; shown < 20 && !replay.isEmpty(); shown++) {
        replay.removeLast().run();
      }
      return Pair.of(xs, ys);
    }
  }

  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    return ps.foldRight(new Builder<>(ps), (p, builder) -> builder.add(p)).build();
  }
}
