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
    }
    Optional<Schema> schema = Schema.ofValue(value);
    if (schema.isPresent()) {
      return OptionalInt.of(schema.get().count(value));
    }
    OptionalInt held = OptionalInt.empty();
    for (VariantField field : Variant.of(value.getClass()).map(Variant::fields).orElse(List.of())) {
      Optional<Schema> part = Schema.of(field.field().getType());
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
