package taba.derive;

import java.lang.invoke.MethodType;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;
import taba.schema.ValueType;
import taba.schema.Values;
import taba.schema.Variant;
import taba.schema.VariantField;
import taba.spi.Element;
import taba.spi.Ordered;

/** One parameter of an exercise's method: what it may hold, and how to make it from a sketch. */
final class ArgumentType {
  /** In an object that holds a list, a field with such a name must agree with the list. */
  private static final Set<String> COUNTERS = Set.of("size", "length", "count");

  final ValueType type;

  /** The list, tree, array or string that the argument is or holds. Null for a plain value. */
  final @Nullable Grammar grammar;

  final NumberRange range;
  final boolean ordered;
  private final ValueMaker.Types types;

  /**
   * Reads a parameter.
   *
   * @param plain whether to take even a string as a plain value, such as a key to look for
   * @param usual the range if none is written
   */
  ArgumentType(Parameter parameter, ValueMaker.Types types, boolean plain, NumberRange usual) {
    this.type = ValueType.of(parameter.getParameterizedType());
    this.types = types;
    this.grammar = plain ? null : structureIn(type, types);
    this.range = NumberRange.on(parameter.getAnnotatedType(), usual);
    this.ordered = parameter.isAnnotationPresent(Ordered.class);
  }

  private static @Nullable Grammar structureIn(ValueType type, ValueMaker.Types types) {
    Grammar own = types.grammar(type);
    if (own != null || type.raw() == Optional.class) {
      return own != null ? own : nodesOnly(types.grammar(type.element()));
    }
    List<NodeKind> kinds = types.kinds(type);
    for (NodeKind.Slot slot :
        kinds.size() == 1 ? kinds.get(0).fields() : List.<NodeKind.Slot>of()) {
      if (nodesOnly(types.grammar(slot.type())) != null) {
        return types.grammar(slot.type());
      }
    }
    return null;
  }

  private static @Nullable Grammar nodesOnly(@Nullable Grammar grammar) {
    return grammar == null || grammar.schema == null ? null : grammar;
  }

  boolean isTree() {
    return grammar != null && grammar.isTree();
  }

  /** Whether it has several kinds of node, as an expression does. */
  boolean hasVariants() {
    return grammar != null && grammar.kinds().size() > 1;
  }

  /** The types of the data in its nodes, or its own if it is plain. */
  List<ValueType> dataTypes() {
    return grammar == null
        ? List.of(type)
        : grammar.kinds().stream()
            .flatMap(k -> k.data().stream())
            .map(NodeKind.Slot::type)
            .toList();
  }

  /** Whether a node's {@linkplain Sketch#detail detail} matters. */
  boolean hasDetail() {
    return !dataTypes().stream().allMatch(data -> ValueMaker.isAtom(data) || data.raw().isEnum())
        || (grammar != null && grammar.kinds().stream().anyMatch(kind -> kind.data().size() > 1));
  }

  /** Why no value of the type can be made, if so. */
  Optional<String> obstacle() {
    List<ValueType> all = new ArrayList<>(List.of(type));
    all.addAll(type.parts());
    for (ValueType part : all) {
      if (!ValueMaker.isAtom(part)
          && part.raw() != Optional.class
          && part.variants().isEmpty()
          && types.grammar(part) == null) {
        return Optional.of("No value of the type " + part + " can be generated.");
      }
    }
    if (grammar != null && grammar.schema != null && !grammar.root.equals(type)) {
      for (NodeKind kind : types.kinds(type)) {
        if (grammar.schema.isMutable()
            && kind.fields().stream().filter(slot -> slot.type().equals(grammar.root)).count()
                > 1) {
          return Optional.of(
              "The type " + type + " has several links to nodes, which may lead into one list.");
        }
      }
    }
    return Optional.empty();
  }

  /** Whether {@link Ordered} has a meaning for it. */
  boolean canBeOrdered() {
    List<NodeKind> kinds = grammar == null ? List.of() : grammar.kinds();
    List<ValueType> keys =
        kinds.stream().filter(NodeKind::hasData).map(kind -> kind.data().get(0).type()).toList();
    return !keys.isEmpty()
        && keys.stream().allMatch(keys.get(0)::equals)
        && (ValueMaker.isAtom(keys.get(0)) || Comparable.class.isAssignableFrom(keys.get(0).raw()));
  }

  private ValueMaker maker(String alphabet) {
    return new ValueMaker(types, ordered && isTree() ? "" : alphabet);
  }

  /** Sorts the data if the parameter asks for it. A search tree's keys are first moved apart. */
  void putInOrder(@Nullable Sketch sketch, String alphabet) {
    if (!ordered) {
      return;
    }
    List<Sketch> sorted = Sketch.withData(sketch);
    sorted.sort(Comparator.comparingLong(node -> node.value));
    for (int i = 0; i < sorted.size(); i++) {
      Sketch node = sorted.get(i);
      node.detail = node.detail == Sketch.LOOK_ALIKE ? Sketch.USUAL_DETAIL : node.detail;
      if (isTree()) {
        node.value = Math.max(node.value, i == 0 ? range.min() : sorted.get(i - 1).value + 1);
      }
    }
    ValueMaker maker = maker(alphabet);
    sorted.sort((one, other) -> compare(maker.key(one, range), maker.key(other, range)));
    Sketch.rearrange(Sketch.withData(sketch), sorted);
  }

  @SuppressWarnings("unchecked") // See canBeOrdered.
  private static int compare(@Nullable Object one, @Nullable Object other) {
    return one instanceof Element left && other instanceof Element right
        ? Integer.compare(left.value(), right.value())
        : ((Comparable<Object>) Objects.requireNonNull(one))
            .compareTo(Objects.requireNonNull(other));
  }

  @Nullable Object make(@Nullable Sketch sketch, String alphabet) {
    ValueMaker maker = maker(alphabet);
    if (grammar == null) {
      return maker.data(type, Objects.requireNonNull(sketch).value, sketch.detail, range);
    }
    Object structure = maker.structure(grammar, sketch, range);
    if (grammar.root.equals(type)) {
      return structure;
    } else if (type.raw() == Optional.class) {
      return Optional.ofNullable(structure);
    }
    NodeKind holder = types.kinds(type).get(0);
    Variant variant = Objects.requireNonNull(holder.variant());
    int size = Sketch.inOrder(sketch).size();
    List<@Nullable Object> values = new ArrayList<>();
    boolean placed = false;
    for (NodeKind.Slot slot : holder.fields()) {
      if (!placed && slot.type().equals(grammar.root)) {
        values.add(structure);
        placed = true;
      } else if (slot.type().raw() == int.class
          && COUNTERS.contains(variant.fields().get(values.size()).name())) {
        values.add(size);
      } else {
        long value = sketch == null ? 0 : sketch.value;
        values.add(maker.field(slot, 1 + values.size(), value, size % Sketch.DETAILS, range));
      }
    }
    return variant.make(values);
  }

  /** Whether the value has the parameter's type. */
  boolean fits(@Nullable Object value) {
    return value == null
        ? !type.raw().isPrimitive()
        : MethodType.methodType(type.raw()).wrap().returnType().isInstance(value);
  }

  /** Whether the value keeps to the ranges that are declared for it and in it. */
  boolean isInRange(@Nullable Object value) {
    return isInRange(value, range);
  }

  private static boolean isInRange(@Nullable Object value, NumberRange range) {
    if (value instanceof Integer || value instanceof Long) {
      return range.contains(((Number) value).longValue());
    } else if (value == null || value instanceof Element) {
      return true;
    }
    List<VariantField> fields = Variant.of(value.getClass()).map(Variant::fields).orElse(List.of());
    List<@Nullable Object> parts = Values.parts(value);
    for (int i = 0; i < parts.size(); i++) {
      NumberRange own = fields.isEmpty() ? null : NodeKind.rangeOf(fields.get(i));
      if (!isInRange(parts.get(i), own == null ? range : own)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the value is in order, where the parameter asks for that. */
  boolean isInOrder(@Nullable Object value) {
    if (!ordered || grammar == null || value == null) {
      return true;
    }
    List<@Nullable Object> keys = grammar.schema == null ? Values.parts(value) : new ArrayList<>();
    if (grammar.schema != null) {
      boolean held = !grammar.root.equals(type);
      for (Object root : held ? Values.parts(value) : List.of(value)) {
        if (keys.isEmpty()) {
          addKeys(grammar.schema, root, keys);
        }
      }
    }
    for (int i = 1; i < keys.size(); i++) {
      if (compare(keys.get(i - 1), keys.get(i)) > (isTree() ? -1 : 0)) {
        return false;
      }
    }
    return true;
  }

  private static void addKeys(Schema schema, @Nullable Object node, List<@Nullable Object> keys) {
    Variant variant = schema.variantOf(node);
    if (node != null && variant != null) {
      List<@Nullable Object> children = schema.childrenOf(node);
      if (children.size() > 1) {
        addKeys(schema, children.remove(0), keys);
      }
      List<VariantField> data = schema.data(variant);
      if (!data.isEmpty()) {
        keys.add(data.get(0).get(node));
      }
      for (Object child : children) {
        addKeys(schema, child, keys);
      }
    }
  }
}
