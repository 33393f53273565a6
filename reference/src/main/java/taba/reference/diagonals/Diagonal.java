package taba.reference.diagonals;

import taba.api.ConsList;

/**
 * The pairs of positions with one sum: the first {@code width} cells of xs against those of ys.
 *
 * @param moreVs the cells of the first list that no diagonal has reached yet
 * @param moreWs likewise for the second
 */
record Diagonal<A, B>(
    ConsList<A> xs, ConsList<B> ys, int width, ConsList<A> moreVs, ConsList<B> moreWs) {
  static <A, B> Diagonal<A, B> first(ConsList<A> vs, ConsList<B> ws) {
    return vs.isEmpty() || ws.isEmpty()
        ? new Diagonal<>(vs, ws, 0, vs, ws)
        : new Diagonal<>(vs, ws, 1, vs.tail(), ws.tail());
  }

  /** Each stretch grows at its end while it can. Once it cannot, the other loses its first cell. */
  Diagonal<A, B> next() {
    boolean vsGrow = !moreVs.isEmpty();
    boolean wsGrow = !moreWs.isEmpty();
    return new Diagonal<>(
        wsGrow ? xs : xs.tail(),
        vsGrow ? ys : ys.tail(),
        width + (vsGrow ? 1 : 0) - (wsGrow ? 0 : 1),
        vsGrow ? moreVs.tail() : moreVs,
        wsGrow ? moreWs.tail() : moreWs);
  }
}
