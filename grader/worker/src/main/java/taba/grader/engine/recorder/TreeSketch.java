package taba.grader.engine.recorder;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.GivenObject;
import taba.grader.model.TreeDiagram;
import taba.grader.support.notation.ValuePrinter;
import taba.schema.Schema;

/** Copies a small tree out of its objects, for a report to draw. */
public final class TreeSketch {
  private static final int MAX_NODES = 31;
  private static final int MAX_LABEL_WIDTH = 12;

  private final Schema schema;
  private final IdentityHashMap<@Nullable Object, Integer> order;
  private final List<TreeDiagram.DrawnNode> nodes = new ArrayList<>();

  private TreeSketch(Schema schema, IdentityHashMap<@Nullable Object, Integer> order) {
    this.schema = schema;
    this.order = order;
  }

  /** Empty if the value is no tree, or is empty, too large or has a cycle. */
  public static Optional<TreeDiagram> of(String caption, @Nullable Object value) {
    return of(caption, value, new IdentityHashMap<>());
  }

  /** The same with a number for some of the nodes. */
  public static Optional<TreeDiagram> of(
      String caption, @Nullable Object value, IdentityHashMap<@Nullable Object, Integer> order) {
    Schema schema = value instanceof GivenObject ? Schema.ofValue(value).orElse(null) : null;
    if (schema == null || schema.form() != Schema.Form.TREE) {
      return Optional.empty();
    }
    TreeSketch sketch = new TreeSketch(schema, order);
    sketch.add(value);
    return sketch.nodes.isEmpty() || sketch.nodes.size() > MAX_NODES
        ? Optional.empty()
        : Optional.of(new TreeDiagram(caption, sketch.nodes));
  }

  /** One node as a picture shows it. */
  public static String label(Schema schema, Object node) {
    return ValuePrinter.label(schema, node, part -> ValueFormatter.show(part, MAX_LABEL_WIDTH));
  }

  private int add(@Nullable Object node) {
    if (node == null
        || nodes.size() > MAX_NODES
        || schema.empty().filter(empty -> empty.isInstance(node)).isPresent()) {
      return TreeDiagram.NO_CHILD;
    }
    int index = nodes.size();
    List<Integer> children = new ArrayList<>();
    nodes.add(
        new TreeDiagram.DrawnNode(label(schema, node), children, order.getOrDefault(node, 0)));
    schema.childrenOf(node).forEach(child -> children.add(add(child)));
    return index;
  }
}
