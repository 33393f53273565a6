package taba.schema;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One comparison of an answer with the expected one, which decides what is read of both. */
final class StructuralEquality {
  /** Sums in another order round differently. This is relative, or absolute below 1. */
  private static final double DOUBLE_TOLERANCE = 1e-9;

  private static final double FLOAT_TOLERANCE = 1e-5;

  /** Remembering pairs ends a cycle, and is slow. Few answers are large enough to need it. */
  private static final int MAX_PAIRS_FORGOTTEN = 20_000;

  /** The pairs still to compare, each as two entries. */
  private final List<@Nullable Object> pending = new ArrayList<>();

  private @Nullable IdentityHashMap<Object, Set<Object>> compared;
  private int pairs;

  boolean holds(@Nullable Object expected, @Nullable Object actual) {
    later(expected, actual);
    while (!pending.isEmpty()) {
      Object given = pending.remove(pending.size() - 1);
      Object due = pending.remove(pending.size() - 1);
      if (due == null || given == null || (isNew(due, given) && !matches(due, given))) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // An object has its own structure.
  private void later(@Nullable Object expected, @Nullable Object actual) {
    if (expected != actual) {
      pending.add(expected);
      pending.add(actual);
    }
  }

  private boolean isNew(Object expected, Object actual) {
    if (++pairs <= MAX_PAIRS_FORGOTTEN) {
      return true;
    } else if (compared == null) {
      compared = new IdentityHashMap<>();
    }
    return compared
        .computeIfAbsent(expected, key -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
        .add(actual);
  }

  /** Compares the two objects themselves, and leaves their parts for later. */
  private boolean matches(Object expected, Object actual) {
    Variant variant = byStructure(expected);
    if (variant != null) {
      if (!variant.isInstance(actual)) {
        return false;
      }
      for (VariantField field : variant.fields()) {
        later(field.get(expected), field.get(actual));
      }
    } else if (expected instanceof Optional<?> due && actual instanceof Optional<?> given) {
      later(due.orElse(null), given.orElse(null));
    } else if (isSequence(expected) && isSequence(actual)) {
      later(((Collection<?>) expected).toArray(), ((Collection<?>) actual).toArray());
    } else if (expected.getClass().isArray() && actual.getClass().isArray()) {
      int length = Array.getLength(expected);
      if (length != Array.getLength(actual)) {
        return false;
      }
      for (int i = 0; i < length; i++) {
        later(Array.get(expected, i), Array.get(actual, i));
      }
    } else if (expected instanceof Double due && actual instanceof Double given) {
      return isClose(due, given, DOUBLE_TOLERANCE);
    } else if (expected instanceof Float due && actual instanceof Float given) {
      return isClose(due, given, FLOAT_TOLERANCE);
    } else if (expected instanceof StringBuilder due && actual instanceof StringBuilder given) {
      return due.compareTo(given) == 0;
    } else {
      return expected.equals(actual);
    }
    return true;
  }

  /** An ArrayDeque's own equals compares identities. */
  private static boolean isSequence(Object value) {
    return value instanceof List<?> || value instanceof Deque<?>;
  }

  /** Null where equals decides: an author's own does, unless it is a node's. */
  private static @Nullable Variant byStructure(Object value) {
    Class<?> type = value.getClass();
    Variant variant = Variant.of(type).orElse(null);
    return variant == null
            || !variant.hasOwnEquals()
            || Schema.of(type).isPresent()
            || type.getPackageName().equals("taba.api")
        ? variant
        : null;
  }

  private static boolean isClose(double expected, double actual, double tolerance) {
    return Double.isFinite(expected)
        ? Math.abs(expected - actual) <= tolerance * Math.max(1, Math.abs(expected))
        : Double.compare(expected, actual) == 0;
  }
}
