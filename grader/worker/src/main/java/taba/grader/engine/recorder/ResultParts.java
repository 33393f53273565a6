package taba.grader.engine.recorder;

import java.util.Collections;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What belongs to a run's result, and so is no intermediate structure. */
final class ResultParts {
  /** A builder may hold a last separator or two that the answer lacks. */
  private static final int MAX_TRIMMED = 8;

  private final @Nullable Object answer;
  private final boolean throughInput;
  private @Nullable Set<Object> all;
  private int textLength = -1;

  /** New objects can hang from the input's nodes only if those are mutable. */
  ResultParts(@Nullable Object answer, boolean mutableInput) {
    this.answer = answer;
    this.throughInput = mutableInput;
  }

  /** Objects from which all the result's new ones can be reached through new ones alone. */
  Iterable<@Nullable Object> roots() {
    return throughInput ? Collections.unmodifiableSet(all()) : Collections.singletonList(answer);
  }

  /**
   * Whether an object of this size is on its way to become the answer. A string cannot be made but
   * from a builder, an array or shorter strings, nor a big number but from smaller ones.
   */
  boolean holds(Object container, int size) {
    if (isText(container)) {
      return textLength() > 0 && size <= textLength() + MAX_TRIMMED;
    }
    return answer != null
        && ObjectSizes.isValue(answer)
        && container.getClass() == answer.getClass()
        && size <= ObjectSizes.stated(answer);
  }

  /** Whether it is of a kind for which {@link #holds} can be true. */
  static boolean mayBecomeAnswer(Object container) {
    return isText(container) || ObjectSizes.isValue(container);
  }

  private static boolean isText(Object container) {
    return container instanceof CharSequence
        || container instanceof Appendable
        || container instanceof StringJoiner
        || container instanceof char[];
  }

  private int textLength() {
    if (textLength < 0) {
      textLength = 0;
      for (Object part : all()) {
        textLength += part instanceof String text ? text.length() : 0;
      }
    }
    return textLength;
  }

  private Set<Object> all() {
    if (all == null) {
      all = ReachableObjects.from(answer);
    }
    return all;
  }
}
