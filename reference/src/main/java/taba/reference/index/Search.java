package taba.reference.index;

import java.util.Optional;

/** What the way back hands on: how many elements are still to pass, or the one that was wanted. */
sealed interface Search<T> {
  record Counting<T>(int index) implements Search<T> {}

  record Found<T>(T element) implements Search<T> {}

  default Search<T> past(T v) {
    if (this instanceof Counting<T> counting) {
      return counting.index() == 0 ? new Found<>(v) : new Counting<>(counting.index() - 1);
    }
    return this;
  }

  default Optional<T> found() {
    return this instanceof Found<T> found ? Optional.of(found.element()) : Optional.empty();
  }
}
