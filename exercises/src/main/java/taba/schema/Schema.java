package taba.schema;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A recursive type: its variants, which of their fields are children, and how it ends.
 *
 * <p>A field is a child if it can lead back to the type, and data otherwise. So {@code record
 * Row(Cell cells, Row next)} is a chain whose data are chains of another type, while {@code record
 * Rose(int value, ConsList<Rose> children)} is a tree whose variants include the list's.
 */
public final class Schema {
  /** How the nodes of a value lie. */
  public enum Form {
    /** No node has more than one child. */
    CHAIN,
    /** Some have several. */
    TREE,
    /** A tree that is measured only along its first children, as the article measures terms. */
    SPINE
  }

  private static final Set<String> MEASURED_ALONG_THE_SPINE =
      Set.of("taba.api.NamedTerm", "taba.api.DeBruijnTerm");

  /** A link back has the type of a child, so in a declaration only its name gives it away. */
  private static final Pattern BACK_LINK =
      Pattern.compile(
          "(?i)_?(parent|par|father|mother|up|prev|previous|pred|predecessor|prior|back)"
              + "_?(node|link|ptr|pointer|ref)?");

  private static final ClassValue<Optional<Schema>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Optional<Schema> computeValue(Class<?> type) {
          return read(type);
        }
      };

  private final ValueType root;
  private final Set<ValueType> nodeTypes = new LinkedHashSet<>();
  private final Map<Variant, List<VariantField>> children = new LinkedHashMap<>();
  private final Map<Class<?>, Variant> byClass = new HashMap<>();
  private final Set<ValueType> nullable = new HashSet<>();
  private final List<Variant> variants;
  private final Form form;
  private final @Nullable Variant empty;
  private @Nullable String refusal;

  private Schema(ValueType root) {
    this.root = root;
    nodeTypes.add(root);
    for (ValueType part : root.parts()) {
      if (part.parts().contains(root)) {
        nodeTypes.add(part);
      }
    }
    for (ValueType type : nodeTypes) {
      for (Variant variant : type.variants()) {
        children.putIfAbsent(variant, readChildren(variant, type.fieldTypes(variant)));
        byClass.put(variant.type(), variant);
      }
    }
    this.variants = List.copyOf(children.keySet());
    List<Variant> leaves = new ArrayList<>();
    boolean branches = false;
    for (Variant variant : variants) {
      branches |= children(variant).size() > 1;
      if (children(variant).isEmpty()) {
        leaves.add(variant);
      }
    }
    this.empty = leaves.size() == 1 && leaves.get(0).fields().isEmpty() ? leaves.get(0) : null;
    this.form =
        MEASURED_ALONG_THE_SPINE.contains(root.raw().getName())
            ? Form.SPINE
            : branches ? Form.TREE : Form.CHAIN;
    findNullable();
  }

  /** The schema of a recursive type, given it, a variant or a subclass. Otherwise empty. */
  public static Optional<Schema> of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  public static Optional<Schema> ofValue(@Nullable Object value) {
    return value == null ? Optional.empty() : of(value.getClass());
  }

  /** The schema of a type that holds itself, with these type arguments. This is not cached. */
  public static Optional<Schema> ofType(ValueType type) {
    return !type.variants().isEmpty() && type.parts().contains(type)
        ? Optional.of(new Schema(type))
        : Optional.empty();
  }

  private static Optional<Schema> read(Class<?> type) {
    if (type.isArray() || type.getModule().isNamed()) {
      return Optional.empty();
    }
    List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      supertypes.add(0, type.getSuperclass());
    }
    for (Class<?> supertype : supertypes) {
      if (of(supertype).isPresent()) {
        return of(supertype);
      }
    }
    return ofType(ValueType.of(type));
  }

  private List<VariantField> readChildren(Variant variant, List<ValueType> types) {
    List<VariantField> found = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      VariantField field = variant.fields().get(i);
      if (!nodeTypes.contains(types.get(i))) {
        continue;
      }
      if (types.get(i).variants().isEmpty()) {
        refusal =
            ("%s holds nodes as %s, and a walk is measured only along fields that hold one node."
                    + " Give each child a field, or link them with a ConsList.")
                .formatted(field, types.get(i));
      } else if (BACK_LINK.matcher(field.name()).matches() && hasAnotherLink(types, i)) {
        refusal =
            ("%s links back to an earlier node, so a step along it cannot be told from a second"
                    + " traversal. Use nodes that link only to their children.")
                .formatted(field);
      } else {
        found.add(field);
      }
    }
    return List.copyOf(found);
  }

  /** A node's only link is its child whatever it is called, as in {@code Succ(Nat pred)}. */
  private boolean hasAnotherLink(List<ValueType> types, int index) {
    List<ValueType> others = new ArrayList<>(types);
    others.remove(index);
    return !Collections.disjoint(others, nodeTypes);
  }

  /** Null ends only what no variant can end: first the types that hold themselves directly. */
  private void findNullable() {
    Set<ValueType> endless = new LinkedHashSet<>(nodeTypes);
    for (boolean directOnly : new boolean[] {true, false}) {
      boolean shrinking = true;
      while (shrinking) {
        shrinking = false;
        for (ValueType type : List.copyOf(endless)) {
          for (Variant variant : type.variants()) {
            if (Collections.disjoint(type.fieldTypes(variant), endless)) {
              shrinking |= endless.remove(type);
            }
          }
        }
      }
      for (ValueType type : endless) {
        for (Variant variant : type.variants()) {
          if (!directOnly || type.fieldTypes(variant).contains(type)) {
            nullable.add(type);
          }
        }
      }
      endless.removeAll(nullable);
    }
  }

  public Class<?> root() {
    return root.raw();
  }

  /** The declared types of the nodes: the root's, and those that are recursive through it. */
  public Set<ValueType> nodeTypes() {
    return Collections.unmodifiableSet(nodeTypes);
  }

  public List<Variant> variants() {
    return variants;
  }

  public Form form() {
    return form;
  }

  /** What a message calls a value of this type. */
  public String noun() {
    return switch (form) {
      case CHAIN -> "list";
      case TREE -> root().getName().equals("taba.api.Mobile") ? "mobile" : "tree";
      case SPINE -> "term";
    };
  }

  public boolean isMutable() {
    return variants.stream().anyMatch(Variant::isMutable);
  }

  /** The variant that stands for no node, such as {@code Nil}: the only leaf, if it has no data. */
  public Optional<Variant> empty() {
    return Optional.ofNullable(empty);
  }

  /** Whether null is the empty value. */
  public boolean allowsNull() {
    return allowsNull(root);
  }

  /** Whether null is the empty value of this one among the {@link #nodeTypes}. */
  public boolean allowsNull(ValueType nodeType) {
    return nullable.contains(nodeType);
  }

  /** Why walks over this type cannot be measured, if so. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** Why walks over some type in this method's parameters cannot be measured, if so. */
  public static Optional<String> refusalOf(Method method) {
    for (Type parameter : method.getGenericParameterTypes()) {
      List<ValueType> types = new ArrayList<>(List.of(ValueType.of(parameter)));
      types.addAll(types.get(0).parts());
      for (ValueType type : types) {
        Optional<String> refusal = of(type.raw()).flatMap(Schema::refusal);
        if (refusal.isPresent()) {
          return refusal;
        }
      }
    }
    return Optional.empty();
  }

  /** Why walks over this value cannot be measured, if so. */
  public Optional<String> refusal(@Nullable Object value) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.add(value);
    for (Object node : nodes(value)) {
      for (VariantField link : links(node)) {
        Object child = link.get(node);
        if (!links(child).isEmpty() && !seen.add(child)) {
          return Optional.of(
              ("%s leads to a node that the input already holds, so a step along it cannot be told"
                      + " from a second traversal. Use each node once, and no links back.")
                  .formatted(link));
        }
      }
    }
    return refusal();
  }

  /** Null if the value is not a node of this type. */
  public @Nullable Variant variantOf(@Nullable Object node) {
    Variant exact = node == null ? null : byClass.get(node.getClass());
    if (exact != null && exact.isInstance(node)) {
      return exact;
    }
    for (Variant variant : variants) {
      if (variant.isInstance(node)) {
        return variant;
      }
    }
    return null;
  }

  /** The fields that hold nodes of this type, in order of declaration. */
  public List<VariantField> children(Variant variant) {
    return children.getOrDefault(variant, List.of());
  }

  /** The other fields, in order of declaration. */
  public List<VariantField> data(Variant variant) {
    List<VariantField> data = new ArrayList<>(variant.fields());
    data.removeAll(children(variant));
    return data;
  }

  /** What the node's child fields hold, null included. */
  public List<@Nullable Object> childrenOf(Object node) {
    List<@Nullable Object> found = new ArrayList<>();
    for (VariantField link : links(node)) {
      found.add(link.get(node));
    }
    return found;
  }

  private List<VariantField> links(@Nullable Object node) {
    Variant variant = variantOf(node);
    return variant == null ? List.of() : children(variant);
  }

  /** A value's nodes in preorder, the empty variant's too. Each comes once, even in a cycle. */
  public List<Object> nodes(@Nullable Object value) {
    List<Object> nodes = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.add(value);
    while (!pending.isEmpty()) {
      Object node = pending.remove(pending.size() - 1);
      if (node != null && seen.add(node)) {
        nodes.add(node);
        List<VariantField> links = links(node);
        for (int i = links.size() - 1; i >= 0; i--) {
          pending.add(links.get(i).get(node));
        }
      }
    }
    return nodes;
  }

  /** How many nodes a value has, without the empty variant's. A constant counts each time. */
  @SuppressWarnings("ReferenceEquality")
  public int count(@Nullable Object value) {
    int count = 0;
    for (Object node : nodes(value)) {
      count += node instanceof Enum<?> && node != value ? 0 : weight(node);
      for (VariantField link : links(node)) {
        count += link.get(node) instanceof Enum<?> constant ? weight(constant) : 0;
      }
    }
    return count;
  }

  private int weight(Object node) {
    return empty != null && empty.isInstance(node) ? 0 : 1;
  }

  /** The {@link #count}, or along a {@link Form#SPINE} the run of nodes that are like the first. */
  public int size(@Nullable Object value) {
    if (form != Form.SPINE) {
      return count(value);
    }
    Variant first = variantOf(value);
    List<VariantField> links = links(value);
    int size = 0;
    Object node = value;
    while (first != null && node != null && !links.isEmpty() && first.isInstance(node)) {
      node = links.get(0).get(node);
      size++;
    }
    return size;
  }
}
