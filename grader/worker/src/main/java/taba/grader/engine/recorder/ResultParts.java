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
  private final @Nullable Object[] arguments;
  private final boolean throughInput;
  private @Nullable Set<Object> all;

  /** New objects can hang from the input's nodes only if those are mutable. */
  ResultParts(@Nullable Object answer, @Nullable Object[] arguments, boolean mutableInput) {
    this.answer = answer;
    this.arguments = arguments;
    this.throughInput = mutableInput;
  }

  /** Objects from which all the result's new ones can be reached through new ones alone. */
  Iterable<@Nullable Object> roots() {
    return throughInput ? Collections.unmodifiableSet(all()) : Collections.singletonList(answer);
  }

  /** Whether a container or a big number of this size is the answer, or text of it. */
  @SuppressWarnings("ReferenceEquality") // An equal container is a copy.
  boolean holds(Object container, int size) {
    return container == answer || isText(container, size);
  }

  /**
   * Whether a container of this size is text that is on its way to become the answer's. A string
   * cannot be made but from a builder, an array or shorter strings. The input's own text is free
   * too.
   */
  @SuppressWarnings("ReferenceEquality") // An equal string is a copy.
  boolean isText(Object container, int size) {
    if (!(container instanceof CharSequence
        || container instanceof StringJoiner
        || container instanceof char[])) {
      return false;
    }
    for (Object argument : arguments) {
      if (argument == container) {
        return true;
      }
    }
    int length = 0;
    for (Object part : all()) {
      length += part instanceof String text ? text.length() : 0;
    }
    return length > 0 && size <= length + MAX_TRIMMED;
  }

  private Set<Object> all() {
    if (all == null) {
      all = ReachableObjects.from(answer);
    }
    return all;
  }
}
