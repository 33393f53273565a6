package taba.reference.swap;

import static taba.api.ConsList.cons;

import taba.api.ConsList;

/**
 * The way back of all four exercises.
 *
 * @param cursor at the next element that moves
 * @param result the end of the answer
 */
record Weave<T>(ConsList<T> cursor, ConsList<T> result) {
  /** Puts an element that stays in its place in front of the result. */
  Weave<T> keep(T v) {
    return new Weave<>(cursor, cons(v, result));
  }

  /** Puts the cursor's element in front of the result, and goes two cells on if there are two. */
  Weave<T> move() {
    ConsList<T> next = cursor.tail();
    return new Weave<>(next.isEmpty() ? next : next.tail(), cons(cursor.head(), result));
  }
}
