package taba.schema;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One copying of a value. A record or an Optional is made after its parts. Everything else is made
 * empty and filled later, so a cycle, which must pass through one of those, comes to an end.
 */
final class DeepCopy {
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
  private final Deque<Object> unfilled = new ArrayDeque<>();

  /** Sets and maps take their contents last, when those can be hashed and compared. */
  private final Deque<Runnable> insertions = new ArrayDeque<>();

  @Nullable Object of(@Nullable Object value) {
    Object copy = started(value);
    while (!unfilled.isEmpty()) {
      fill(unfilled.pop());
    }
    insertions.forEach(Runnable::run);
    return copy;
  }

  /** The value's copy, whose mutable parts may not be filled yet. */
  private @Nullable Object started(@Nullable Object value) {
    if (value != null && isDue(value)) {
      Deque<Object> pending = new ArrayDeque<>(4);
      pending.push(value);
      while (!pending.isEmpty()) {
        Object next = pending.element();
        int waiting = pending.size();
        List<@Nullable Object> parts = isDue(next) ? fixedParts(next) : List.of();
        for (Object part : parts) {
          if (part != null && isDue(part)) {
            pending.push(part);
          }
        }
        if (pending.size() == waiting && isDue(pending.pop())) {
          copies.put(next, start(next, parts));
        }
      }
    }
    return copies.getOrDefault(value, value);
  }

  private boolean isDue(Object value) {
    return !(value instanceof Number || value instanceof String)
        && (value instanceof Optional<?>
            || Variant.of(value.getClass()).isPresent()
            || Values.isContainer(value))
        && !copies.containsKey(value);
  }

  private static List<@Nullable Object> fixedParts(Object value) {
    if (value instanceof Optional<?> optional) {
      return new ArrayList<>(Collections.singleton(optional.orElse(null)));
    }
    return value instanceof Record
        ? Variant.of(value.getClass()).orElseThrow().values(value)
        : new ArrayList<>();
  }

  /** A record with nothing mutable in it serves as its own copy. */
  @SuppressWarnings({"ReferenceEquality", "UnnecessaryStringBuilder"})
  private Object start(Object value, List<@Nullable Object> parts) {
    boolean changed = false;
    for (int i = 0; i < parts.size(); i++) {
      Object copy = copies.getOrDefault(parts.get(i), parts.get(i));
      changed |= parts.set(i, copy) != copy;
    }
    Variant variant = Variant.of(value.getClass()).orElse(null);
    if (value instanceof Optional<?>) {
      return Optional.ofNullable(parts.get(0));
    } else if (value instanceof StringBuilder text) {
      return new StringBuilder(text);
    } else if (variant != null && value instanceof Record) {
      return changed ? variant.make(parts) : value;
    }
    unfilled.push(value);
    return variant == null ? emptyLike(value) : variant.blank();
  }

  @SuppressWarnings("JdkObsolete") // The copy must fit a parameter of the original's class.
  private static Object emptyLike(Object value) {
    if (value.getClass().isArray()) {
      return Array.newInstance(value.getClass().getComponentType(), Array.getLength(value));
    } else if (value instanceof Map<?, ?>) {
      return value instanceof SortedMap<?, ?> sorted
          ? new TreeMap<>(sorted.comparator())
          : new LinkedHashMap<>();
    } else if (value instanceof Set<?>) {
      return value instanceof SortedSet<?> sorted
          ? new TreeSet<>(sorted.comparator())
          : new LinkedHashSet<>();
    } else if (value instanceof PriorityQueue<?> queue) {
      return new PriorityQueue<>(queue.comparator());
    } else if (value instanceof Deque<?>) {
      return value instanceof List<?> ? new LinkedList<>() : new ArrayDeque<>();
    }
    return value instanceof Stack<?> ? new Stack<>() : new ArrayList<>();
  }

  @SuppressWarnings("unchecked") // The containers that emptyLike makes take anything.
  private void fill(Object original) {
    Object copy = copies.getOrDefault(original, original);
    Variant variant = Variant.of(original.getClass()).orElse(null);
    if (variant != null) {
      for (VariantField field : variant.fields()) {
        field.set(copy, started(field.get(original)));
      }
    } else if (original instanceof Object[] array) {
      for (int i = 0; i < array.length; i++) {
        Array.set(copy, i, started(array[i]));
      }
    } else if (original instanceof Map<?, ?> map) {
      List<@Nullable Object> keys = allStarted(map.keySet());
      List<@Nullable Object> values = allStarted(map.values());
      insertions.push(
          () -> {
            for (int i = 0; i < keys.size(); i++) {
              ((Map<@Nullable Object, @Nullable Object>) copy).put(keys.get(i), values.get(i));
            }
          });
    } else if (original instanceof Collection<?> collection) {
      List<@Nullable Object> elements = allStarted(collection);
      insertions.push(() -> ((Collection<@Nullable Object>) copy).addAll(elements));
    } else {
      System.arraycopy(original, 0, copy, 0, Array.getLength(original));
    }
  }

  private List<@Nullable Object> allStarted(Collection<?> values) {
    List<@Nullable Object> started = new ArrayList<>();
    for (Object value : values) {
      started.add(started(value));
    }
    return started;
  }
}
