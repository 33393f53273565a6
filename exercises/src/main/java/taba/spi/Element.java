package taba.spi;

import org.jspecify.annotations.Nullable;

/**
 * A list element. Make a new one for every occurrence: equal elements are then never identical, and
 * a solution that compares with {@code ==} is caught.
 */
public record Element(int value) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Element element && element.value == value;
  }

  /** Neighbours collide, so that comparing hash codes in place of elements is caught too. */
  @Override
  public int hashCode() {
    return value >> 1;
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
