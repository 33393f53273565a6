package cps;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import taba.api.ConsList;

/** Folds over the diagonals from the right. Shared by the polynomials and the Cartesian product. */
abstract class Diagonals<A, B, R> {
  abstract R startDiagonal(R later);

  abstract R add(A x, B y, R acc);

  R fold(ConsList<A> vs, ConsList<B> ws, R last) {
    return outer(vs, vs, ws, ws, r -> r).apply(last);
  }

  private UnaryOperator<R> outer(
      ConsList<A> xs, ConsList<A> xEnd, ConsList<B> ys, ConsList<B> yEnd, UnaryOperator<R> k) {
    if (xs.isEmpty() || ys.isEmpty()) {
      return k;
    }
    boolean xDone = xEnd.tail().isEmpty();
    boolean yDone = yEnd.tail().isEmpty();
    return outer(
        yDone ? xs.tail() : xs,
        xDone ? xEnd : xEnd.tail(),
        xDone ? ys.tail() : ys,
        yDone ? yEnd : yEnd.tail(),
        later -> k.apply(inner(xs, xEnd, (rest, acc) -> acc).apply(ys, startDiagonal(later))));
  }

  private BiFunction<ConsList<B>, R, R> inner(
      ConsList<A> xs, ConsList<A> xEnd, BiFunction<ConsList<B>, R, R> k) {
    BiFunction<ConsList<B>, R, R> here =
        (ys, acc) -> k.apply(ys.tail(), add(xs.head(), ys.head(), acc));
    return xs == xEnd ? here : inner(xs.tail(), xEnd, here);
  }
}
