package taba.derive.large;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.schema.Values;
import taba.schema.Variant;
import taba.spi.Element;

/** Reads and replaces the plain values in a structure: a node's own first, then its children's. */
public final class HeldValues {
  private HeldValues() {}

  private static boolean isValue(@Nullable Object part) {
    return part instanceof Element
        || part instanceof Number
        || part instanceof Character
        || part instanceof Boolean
        || part instanceof String;
  }

  /** The numbers, elements, characters, booleans and names in it. A string holds its characters. */
  public static List<Object> of(@Nullable Object structure) {
    List<Object> values = new ArrayList<>();
    collect(structure, values);
    return values;
  }

  /** Whether no node holds several values, which might depend on one another. */
  static boolean areOneToANode(@Nullable Object structure) {
    return collect(structure, new ArrayList<>());
  }

  private static boolean collect(@Nullable Object structure, List<Object> values) {
    if (structure == null) {
      return true;
    }
    List<@Nullable Object> parts = Values.parts(structure);
    int before = values.size();
    for (Object part : parts) {
      if (part != null && isValue(part)) {
        values.add(part);
      }
    }
    boolean single = values.size() - before <= 1 || Variant.of(structure.getClass()).isEmpty();
    for (Object part : parts) {
      single &= isValue(part) || collect(part, values);
    }
    return single;
  }

  /**
   * A new structure like this one, with the next values in place of its own.
   *
   * @throws IllegalArgumentException if it holds a set or a map, or a constructor refuses a value
   */
  public static @Nullable Object replaced(@Nullable Object structure, Iterator<?> values) {
    if (structure == null || structure instanceof Enum<?>) {
      return structure;
    }
    List<@Nullable Object> old = Values.parts(structure);
    List<@Nullable Object> parts = new ArrayList<>(old);
    for (int i = 0; i < parts.size(); i++) {
      if (isValue(old.get(i))) {
        parts.set(i, values.next());
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!isValue(old.get(i))) {
        parts.set(i, replaced(old.get(i), values));
      }
    }
    return Values.assemble(structure.getClass(), parts);
  }
}
