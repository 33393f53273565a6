package taba.reference.index;

import java.util.Optional;

/** What each return hands on: how many elements are still to pass, or the one that was wanted. */
sealed interface IntermediateResult<T> {
  record Index<T>(int left) implements IntermediateResult<T> {}

  record Found<T>(T element) implements IntermediateResult<T> {}

  default Optional<T> answer() {
    return this instanceof Found<T> found ? Optional.of(found.element()) : Optional.empty();
  }
}
