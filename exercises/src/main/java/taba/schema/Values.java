package taba.schema;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures, copies and compares arguments and answers of any type. */
public final class Values {
  private Values() {}

  /**
   * The number of nodes of a list or a tree, or the length of an array or a string. Null is an
   * empty list or tree, and an object that holds lists or trees has their sizes together. Anything
   * else has no size.
   */
  public static OptionalInt size(@Nullable Object value) {
    if (value == null) {
      return OptionalInt.of(0);
    } else if (value instanceof String text) {
      return OptionalInt.of(text.length());
    } else if (value.getClass().isArray()) {
      return OptionalInt.of(Array.getLength(value));
    } else if (value instanceof List<?> list) {
      return OptionalInt.of(list.size());
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      return size(optional.get());
    }
    Optional<Schema> schema = Schema.ofValue(value);
    if (schema.isPresent()) {
      return OptionalInt.of(schema.get().count(value));
    }
    OptionalInt held = OptionalInt.empty();
    for (VariantField field : Variant.of(value.getClass()).map(Variant::fields).orElse(List.of())) {
      Optional<Schema> part =
          Schema.ofValue(field.get(value)).or(() -> Schema.of(field.field().getType()));
      if (part.isPresent()) {
        held = OptionalInt.of(held.orElse(0) + part.get().count(field.get(value)));
      }
    }
    return held;
  }

  /**
   * Whether a program could change the value or anything in it. Given the list of an input's
   * arguments, this asks about the arguments.
   */
  public static boolean isMutable(@Nullable Object value) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.addAll(value instanceof List<?> list ? list : Collections.singleton(value));
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      if (next instanceof Optional<?> optional) {
        pending.add(optional.orElse(null));
      } else if (next != null) {
        Variant variant = Variant.of(next.getClass()).orElse(null);
        if (variant == null ? isContainer(next) : variant.isMutable()) {
          return true;
        } else if (variant != null && seen.add(next)) {
          pending.addAll(variant.values(next));
        }
      }
    }
    return false;
  }

  /**
   * What a value holds directly, in a new list: its fields, its elements, a string's characters, or
   * a map's keys and values in turn.
   */
  public static List<@Nullable Object> parts(Object value) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof String text) {
      for (int i = 0; i < text.length(); i++) {
        parts.add(text.charAt(i));
      }
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(parts::add);
    } else if (value instanceof Collection<?> elements) {
      parts.addAll(elements);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, held) -> Collections.addAll(parts, key, held));
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(Array.get(value, i));
      }
    } else {
      Variant.of(value.getClass()).ifPresent(variant -> parts.addAll(variant.values(value)));
    }
    return parts;
  }

  /** A new string, Optional, list, array or variant with these {@link #parts}. */
  public static Object assemble(Class<?> type, List<? extends @Nullable Object> parts) {
    if (type == String.class) {
      StringBuilder text = new StringBuilder();
      parts.forEach(text::append);
      return text.toString();
    } else if (type == Optional.class) {
      return Optional.ofNullable(parts.isEmpty() ? null : parts.get(0));
    } else if (List.class.isAssignableFrom(type)) {
      return new ArrayList<>(parts);
    } else if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), parts.size());
      for (int i = 0; i < parts.size(); i++) {
        Array.set(array, i, parts.get(i));
      }
      return array;
    }
    return Variant.of(type)
        .orElseThrow(() -> new IllegalArgumentException("A " + type + " cannot be made."))
        .make(parts);
  }

  static boolean isContainer(Object value) {
    return value.getClass().isArray()
        || value instanceof Collection<?>
        || value instanceof Map<?, ?>
        || value instanceof StringBuilder;
  }

  /** A copy that shares nothing mutable with the value, and has the same sharing and cycles. */
  @SuppressWarnings({"unchecked", "NullAway"}) // A copy has the type of its original.
  public static <T extends @Nullable Object> T copy(T value) {
    return (T) new DeepCopy().of(value);
  }

  /**
   * Whether an answer is the expected one. Nodes, arrays and lists are compared by structure, to
   * any depth and through cycles. Floating-point numbers may differ by rounding.
   */
  public static boolean equal(@Nullable Object expected, @Nullable Object actual) {
    return new StructuralEquality().holds(expected, actual);
  }
}
