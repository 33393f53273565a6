package taba.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;
import taba.schema.ValueType;
import taba.schema.Variant;

/** The ways to make a list, a tree, an array or a string of a given number of nodes. */
final class Grammar {
  private static final int ENDLESS = 1_000_000;

  final ValueType root;

  /** Null for an array, a string or a java.util.List. */
  final @Nullable Schema schema;

  private final Map<ValueType, List<NodeKind>> kinds = new LinkedHashMap<>();

  /** The fewest nodes that a value of each type has. */
  private final Map<ValueType, Integer> least = new HashMap<>();

  private Grammar(ValueType root, @Nullable Schema schema) {
    this.root = root;
    this.schema = schema;
    if (schema == null) {
      ValueType element = root.raw() == String.class ? ValueType.of(char.class) : root.element();
      kinds.put(root, List.of(NodeKind.element(root, element)));
      least.put(root, 0);
      return;
    }
    for (ValueType type : schema.nodeTypes()) {
      List<Variant> variants = new ArrayList<>(type.variants());
      boolean emptiable = variants.remove(schema.empty().orElse(null)) || schema.allowsNull(type);
      least.put(type, emptiable ? 0 : ENDLESS);
      kinds.put(
          type, variants.stream().map(v -> NodeKind.of(type, v, schema.nodeTypes())).toList());
    }
    for (int round = 0; round < kinds.size(); round++) {
      for (NodeKind kind : kinds()) {
        least.merge(kind.type(), least(kind), Math::min);
      }
    }
  }

  /** Null if the type is none of those. */
  static @Nullable Grammar of(ValueType type) {
    if (type.raw().isArray() || type.raw() == String.class || type.raw() == List.class) {
      return new Grammar(type, null);
    }
    return Schema.ofType(type).map(schema -> new Grammar(type, schema)).orElse(null);
  }

  boolean isTree() {
    return schema != null && schema.form() != Schema.Form.CHAIN;
  }

  /** Every kind of node but the empty one. */
  List<NodeKind> kinds() {
    List<NodeKind> all = new ArrayList<>();
    kinds.values().forEach(all::addAll);
    return all;
  }

  /** The other kinds that could stand at a node and keep its children. */
  List<NodeKind> alternatives(NodeKind kind) {
    return kinds.getOrDefault(kind.type(), List.of()).stream()
        .filter(other -> other.variant() != kind.variant())
        .filter(other -> other.childTypes().equals(kind.childTypes()))
        .toList();
  }

  private int least(NodeKind kind) {
    int nodes = 1;
    for (ValueType child : kind.childTypes()) {
      nodes += least.getOrDefault(child, 0);
    }
    return nodes;
  }

  /**
   * A value of as near that many nodes as the type allows, with no data yet.
   *
   * @param top the shape at the root, which may differ from that below it
   * @param preferred the kinds to use wherever one of them fits
   * @param below chooses a number below the one given
   */
  @Nullable Sketch build(
      ValueType type,
      int size,
      TreeShape top,
      TreeShape shape,
      Predicate<NodeKind> preferred,
      IntUnaryOperator below) {
    return new Builder(shape, preferred, below).build(type, size, top);
  }

  /** Any value of about that size. */
  @Nullable Sketch any(ValueType type, int size, IntUnaryOperator below) {
    return build(type, size, TreeShape.RANDOM, TreeShape.RANDOM, kind -> true, below);
  }

  private final class Builder {
    private final TreeShape shape;
    private final Predicate<NodeKind> preferred;
    private final IntUnaryOperator below;
    private int made;

    Builder(TreeShape shape, Predicate<NodeKind> preferred, IntUnaryOperator below) {
      this.shape = shape;
      this.preferred = preferred;
      this.below = below;
    }

    @Nullable Sketch build(ValueType type, int size, TreeShape here) {
      if (size <= 0 && least.getOrDefault(type, 0) == 0) {
        return null;
      }
      NodeKind kind = choose(Objects.requireNonNull(kinds.get(type)), size);
      Sketch node = new Sketch(kind, new ArrayList<>(kind.childTypes().size()));
      made++;
      if (!kind.childTypes().isEmpty()) {
        int[] shares = here.split(Math.max(0, size - least(kind)), kind.childTypes().size(), below);
        // What one child cannot use, as when every tree has an odd size, goes to the next.
        int unused = 0;
        for (int i = 0; i < shares.length; i++) {
          ValueType childType = kind.childTypes().get(i);
          int due = least.getOrDefault(childType, 0) + shares[i] + unused;
          int before = made;
          node.children.add(build(childType, due, shape));
          unused = here == TreeShape.SPARSE ? 0 : due - (made - before);
        }
      }
      return node;
    }

    /** A kind with children if one fits, or else one of the smallest. */
    private NodeKind choose(List<NodeKind> all, int size) {
      if (all.size() == 1) {
        return all.get(0);
      }
      List<NodeKind> fitting = new ArrayList<>();
      int smallest = ENDLESS;
      for (NodeKind kind : all) {
        smallest = Math.min(smallest, least(kind));
        if (!kind.childTypes().isEmpty() && least(kind) <= size) {
          fitting.add(kind);
        }
      }
      boolean ends = fitting.isEmpty() || size <= 1;
      for (NodeKind kind : all) {
        if (ends
            && least(kind) == smallest
            && fitting.stream().noneMatch(other -> other.variant() == kind.variant())) {
          fitting.add(kind);
        }
      }
      List<NodeKind> liked = new ArrayList<>(fitting);
      liked.removeIf(preferred.negate());
      List<NodeKind> pool = liked.isEmpty() ? fitting : liked;
      return pool.get(below.applyAsInt(pool.size()));
    }
  }
}
