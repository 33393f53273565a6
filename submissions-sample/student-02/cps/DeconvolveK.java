package cps;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class DeconvolveK implements Deconvolve {
  @FunctionalInterface
  private interface Cont<A, B, R> {
    R apply(ConsList<Pair<A, B>> cursor, ConsList<A> xs, ConsList<B> ys);
  }

  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    Cont<A, B, Pair<ConsList<A>, ConsList<B>>> initial = this::finish;
    return visit(ps, ps, initial);
  }

  private <A, B, R> R visit(ConsList<Pair<A, B>> ps, ConsList<Pair<A, B>> whole, Cont<A, B, R> k) {
    if (ps.isEmpty()) {
      return k.apply(whole, nil(), nil());
    }
    A x = ps.head().first();
    return visit(ps.tail(), whole, (cursor, xs, ys) -> stepBack(x, cursor, xs, ys, k));
  }

  private <A, B, R> R stepBack(
      A x, ConsList<Pair<A, B>> cursor, ConsList<A> xs, ConsList<B> ys, Cont<A, B, R> k) {
    return k.apply(cursor.tail(), cons(x, xs), cons(cursor.head().second(), ys));
  }

  private <A, B> Pair<ConsList<A>, ConsList<B>> finish(
      ConsList<Pair<A, B>> exhausted, ConsList<A> xs, ConsList<B> ys) {
    return Pair.of(xs, ys);
  }
}
