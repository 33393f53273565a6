package lab3;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class DeconvolveLab implements Deconvolve {
  @Override
  @SuppressWarnings("unchecked")
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    return (Pair<ConsList<A>, ConsList<B>>) visit(ps, ps)[1];
  }

  /** Returns {what the returns have yet to read, the components so far}. */
  @SuppressWarnings("unchecked")
  private <A, B> Object[] visit(ConsList<Pair<A, B>> rest, ConsList<Pair<A, B>> whole) {
    if (rest.isEmpty()) {
      return new Object[] {whole, Pair.of(ConsList.nil(), ConsList.nil())};
    }
    Object[] tuple = visit(rest.tail(), whole);
    var cursor = (ConsList<Pair<A, B>>) tuple[0];
    var components = (Pair<ConsList<A>, ConsList<B>>) tuple[1];
    ConsList<A> xs = ConsList.cons(rest.head().first(), components.first());
    ConsList<B> ys = ConsList.cons(cursor.head().second(), components.second());
    return new Object[] {cursor.tail(), Pair.of(xs, ys)};
  }
}
