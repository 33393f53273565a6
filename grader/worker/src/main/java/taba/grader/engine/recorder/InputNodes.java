package taba.grader.engine.recorder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.schema.Schema;
import taba.schema.Variant;
import taba.schema.VariantField;

/** The nodes of an input, numbered so that the probes can tell where in it a run is. */
public final class InputNodes {
  private static final int OFF_LANE = -1;

  private final List<@Nullable Object> added = new ArrayList<>();
  private final @Nullable TaggedObject[] objects;
  private final List<InputLayout.Node> nodes = new ArrayList<>();
  private final List<InputLayout.Lane> lanes = new ArrayList<>();
  private final List<Schema> schemas = new ArrayList<>();

  /** The nodes that hang beside a spine, such as an application's argument. */
  private final BitSet sideBranches = new BitSet();

  private final InputLayout layout;

  /** An argument that only holds lists or trees, as a queue holds its nodes, gives a lane each. */
  public InputNodes(List<@Nullable Object> arguments) {
    for (int index = 0; index < arguments.size(); index++) {
      Object argument = arguments.get(index);
      if (argument instanceof TaggedObject && !addLane(index, argument)) {
        for (VariantField field :
            Variant.of(argument.getClass()).map(Variant::fields).orElse(List.of())) {
          addLane(index, field.get(argument));
        }
      }
    }
    this.objects = added.toArray(TaggedObject[]::new);
    this.layout = new InputLayout(List.copyOf(lanes), List.copyOf(nodes));
  }

  public InputLayout layout() {
    return layout;
  }

  /** The node with this number; null at the end of a list that ends in null. */
  public @Nullable Object node(int number) {
    return objects[number];
  }

  public Schema schema(int lane) {
    return schemas.get(lane);
  }

  /** Puts the numbers on the nodes. Do so before each run: inputs may share nodes. */
  void tag() {
    for (int number = 0; number < objects.length; number++) {
      TaggedObject node = objects[number];
      if (node != null) {
        node.taba$tag(~number);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal node elsewhere is not this input's node.
  int number(@Nullable TaggedObject node) {
    int number = node == null ? EventLog.NONE : ~node.taba$tag();
    boolean ours = number >= 0 && number < objects.length && objects[number] == node;
    return ours ? number : EventLog.NONE;
  }

  /** Whether going to this node is an advance. */
  boolean isWalkedTo(int number) {
    return number != EventLog.NONE && !sideBranches.get(number);
  }

  /** Whether this was the last node of a list that ends in null. */
  boolean isBeforeNull(int number) {
    return number + 1 < objects.length && objects[number + 1] == null;
  }

  /** Tells whether the value is of a recursive type. */
  private boolean addLane(int argument, @Nullable Object value) {
    Optional<Schema> found =
        value instanceof TaggedObject ? Schema.ofValue(value) : Optional.empty();
    if (value == null || found.isEmpty()) {
      return false;
    }
    Schema schema = found.get();
    int first = nodes.size();
    InputLayout.Form form =
        switch (schema.form()) {
          case CHAIN -> InputLayout.Form.LIST;
          case SPINE -> InputLayout.Form.TERM;
          case TREE -> InputLayout.Form.TREE;
        };
    if (form == InputLayout.Form.TERM) {
      addSpine(schema, value, true);
    } else {
      addAll(schema, value);
    }
    int spine = 0;
    for (InputLayout.Node node : nodes.subList(first, nodes.size())) {
      spine += node.onSpine() ? 1 : 0;
    }
    if (nodes.size() > first) {
      lanes.add(new InputLayout.Lane(argument, form, spine));
      schemas.add(schema);
    }
    return true;
  }

  /**
   * In preorder. The end is passed once the run has gone on from each node that leads to another. A
   * list's end has a place of its own, but a tree's empty children have none.
   */
  private void addAll(Schema schema, Object root) {
    boolean list = schema.form() == Schema.Form.CHAIN;
    Variant skipped = list ? null : schema.empty().orElse(null);
    int position = 0;
    boolean endsInNull = false;
    for (Object node : schema.nodes(root)) {
      if (skipped == null || !skipped.isInstance(node)) {
        boolean leadsOn = false;
        for (Object child : schema.childrenOf(node)) {
          leadsOn |= child != null && (skipped == null || !skipped.isInstance(child));
          endsInNull = list && child == null;
        }
        add(node, position++, leadsOn);
      }
    }
    if (endsInNull) {
      add(null, position, false);
    }
  }

  /** Along first children. The spine is the run of nodes like the first, such as abstractions. */
  private void addSpine(Schema schema, Object first, boolean onLane) {
    boolean onSpine = onLane;
    int position = 0;
    for (Object node = first; node != null; ) {
      List<@Nullable Object> children = schema.childrenOf(node);
      onSpine &= node.getClass() == first.getClass() && !children.isEmpty();
      add(node, onLane ? position++ : OFF_LANE, onSpine);
      for (int side = 1; side < children.size(); side++) {
        Object branch = children.get(side);
        if (branch != null) {
          sideBranches.set(nodes.size());
          addSpine(schema, branch, false);
        }
      }
      node = children.isEmpty() ? null : children.get(0);
    }
  }

  private void add(@Nullable Object node, int position, boolean onSpine) {
    added.add(node);
    nodes.add(new InputLayout.Node(lanes.size(), position, onSpine));
  }
}
