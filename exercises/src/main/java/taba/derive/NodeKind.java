package taba.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.schema.ValueType;
import taba.schema.Variant;
import taba.schema.VariantField;

/**
 * A variant as a value of one declared type.
 *
 * @param variant null for an element of an array or a string
 * @param fields the variant's fields, or the element
 */
record NodeKind(
    ValueType type, @Nullable Variant variant, List<Slot> fields, List<ValueType> childTypes) {
  /** The kind of a value that is no list or tree. */
  static final NodeKind PLAIN = plain();

  /**
   * One field.
   *
   * @param range null unless the field has one of its own
   */
  record Slot(ValueType type, boolean isChild, @Nullable NumberRange range) {}

  private static NodeKind plain() {
    ValueType any = ValueType.of(Object.class);
    return new NodeKind(any, null, List.of(new Slot(any, false, null)), List.of());
  }

  static NodeKind of(ValueType type, Variant variant, Set<ValueType> nodeTypes) {
    List<Slot> fields = new ArrayList<>();
    List<ValueType> children = new ArrayList<>();
    List<ValueType> types = type.fieldTypes(variant);
    for (int i = 0; i < types.size(); i++) {
      boolean child = nodeTypes.contains(types.get(i));
      fields.add(new Slot(types.get(i), child, rangeOf(variant.fields().get(i))));
      if (child) {
        children.add(types.get(i));
      }
    }
    return new NodeKind(type, variant, fields, children);
  }

  /** In taba.api, weights and the numbers of variables are never negative. */
  static @Nullable NumberRange rangeOf(VariantField field) {
    if (field.field().getDeclaringClass().getPackageName().equals("taba.api")) {
      return field.field().getType() == int.class ? NumberRange.NATURAL : null;
    }
    NumberRange range = NumberRange.on(field.field().getAnnotatedType(), NumberRange.ANY);
    return range.hasMin() || range.hasMax() ? range : null;
  }

  static NodeKind element(ValueType sequence, ValueType element) {
    return new NodeKind(sequence, null, List.of(new Slot(element, false, null)), List.of(sequence));
  }

  boolean hasData() {
    return variant == null || fields.size() > childTypes.size();
  }

  List<Slot> data() {
    List<Slot> data = new ArrayList<>(fields);
    data.removeIf(Slot::isChild);
    return data;
  }

  /** Whether its children may be put in reverse order. */
  boolean isSymmetric() {
    for (int i = 0; i < childTypes.size() / 2; i++) {
      if (!childTypes.get(i).equals(childTypes.get(childTypes.size() - 1 - i))) {
        return false;
      }
    }
    return true;
  }
}
