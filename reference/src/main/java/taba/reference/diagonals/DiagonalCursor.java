package taba.reference.diagonals;

import taba.api.ConsList;

/**
 * A position on one diagonal of the grid of two lists. The diagonal pairs the first {@code width}
 * cells of xs with those of ys in reverse.
 *
 * @param moreVs the cells of the first list that no diagonal has reached yet
 * @param moreWs likewise for the second
 */
record DiagonalCursor<A, B>(
    ConsList<A> xs, ConsList<B> ys, int width, ConsList<A> moreVs, ConsList<B> moreWs) {
  static <A, B> DiagonalCursor<A, B> first(ConsList<A> vs, ConsList<B> ws) {
    return vs.isEmpty() || ws.isEmpty()
        ? new DiagonalCursor<>(vs, ws, 0, vs, ws)
        : new DiagonalCursor<>(vs, ws, 1, vs.tail(), ws.tail());
  }

  /** Each stretch grows at its end while it can. Once it cannot, the other loses its first cell. */
  DiagonalCursor<A, B> next() {
    boolean vsGrow = !moreVs.isEmpty();
    boolean wsGrow = !moreWs.isEmpty();
    return new DiagonalCursor<>(
        wsGrow ? xs : xs.tail(),
        vsGrow ? ys : ys.tail(),
        width + (vsGrow ? 1 : 0) - (wsGrow ? 0 : 1),
        vsGrow ? moreVs.tail() : moreVs,
        wsGrow ? moreWs.tail() : moreWs);
  }
}
