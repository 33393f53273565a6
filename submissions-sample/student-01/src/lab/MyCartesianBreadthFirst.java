package lab;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class MyCartesianBreadthFirst implements CartesianBreadthFirst {
  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return from(new Window<>(vs, vs, ws, ws));
  }

  private <A, B> ConsList<Pair<A, B>> from(Window<A, B> w) {
    return w.isEmpty() ? ConsList.nil() : diagonal(w.xs(), w, from(w.next())).second();
  }

  private <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> diagonal(
      ConsList<A> xs, Window<A, B> w, ConsList<Pair<A, B>> later) {
    var back = xs == w.lastX() ? Pair.of(w.ys(), later) : diagonal(xs.tail(), w, later);
    ConsList<B> ys = back.first();
    return Pair.of(ys.tail(), ConsList.cons(Pair.of(xs.head(), ys.head()), back.second()));
  }
}
