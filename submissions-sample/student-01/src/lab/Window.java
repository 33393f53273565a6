package lab;

import taba.api.ConsList;

/** One diagonal: the cells from xs to lastX, and those from ys to lastY. */
record Window<A, B>(ConsList<A> xs, ConsList<A> lastX, ConsList<B> ys, ConsList<B> lastY) {
  boolean isEmpty() {
    return xs.isEmpty() || ys.isEmpty();
  }

  Window<A, B> next() {
    boolean moreX = !lastX.tail().isEmpty();
    boolean moreY = !lastY.tail().isEmpty();
    return new Window<>(
        moreY ? xs : xs.tail(),
        moreX ? lastX.tail() : lastX,
        moreX ? ys : ys.tail(),
        moreY ? lastY.tail() : lastY);
  }
}
