package taba.reference.swap;

import static taba.api.ConsList.cons;

import taba.api.ConsList;

/**
 * What each return hands on in all four exercises: a cursor and the part of the answer built so
 * far.
 *
 * @param cursor at the next element that moves
 * @param result the end of the answer
 */
record PartialSwap<T>(ConsList<T> cursor, ConsList<T> result) {
  /** Puts an element that stays in its place in front of the result. */
  PartialSwap<T> keep(T v) {
    return new PartialSwap<>(cursor, cons(v, result));
  }

  /** Puts the cursor's element in front of the result, and goes two cells on if there are two. */
  PartialSwap<T> move() {
    ConsList<T> next = cursor.tail();
    return new PartialSwap<>(next.isEmpty() ? next : next.tail(), cons(cursor.head(), result));
  }
}
