package taba.derive;

import org.jspecify.annotations.Nullable;
import taba.spi.Element;

/**
 * An element that has the text and the hash code of the element 1 but does not equal it. It catches
 * a solution that compares printed forms.
 *
 * <p>It must not be a record: a report shows a record by its text and any other object by its
 * class's name, and that name is what tells the student why the two elements differ.
 */
public final class OnlyPrintsAs1 {
  private static final Element ONE = new Element(1);

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OnlyPrintsAs1;
  }

  @Override
  public int hashCode() {
    return ONE.hashCode();
  }

  @Override
  public String toString() {
    return ONE.toString();
  }
}
