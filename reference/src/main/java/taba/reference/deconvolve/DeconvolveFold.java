package taba.reference.deconvolve;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;
import taba.spi.Solution;
import taba.spi.Style;

/** {@link DeconvolveDirect} with fold-right. */
@Solution(section = "closing", style = Style.FOLD, calls = "n")
public final class DeconvolveFold implements Deconvolve {
  private record Returned<A, B>(ConsList<Pair<A, B>> cursor, ConsList<A> xs, ConsList<B> ys) {
    Returned<A, B> past(Pair<A, B> p) {
      return new Returned<>(cursor.tail(), cons(p.first(), xs), cons(cursor.head().second(), ys));
    }
  }

  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    Returned<A, B> end = ps.foldRight(new Returned<>(ps, nil(), nil()), (p, back) -> back.past(p));
    return Pair.of(end.xs(), end.ys());
  }
}
