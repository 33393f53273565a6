package taba.grader.engine.recorder;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.InputLayout;
import taba.schema.Schema;

/**
 * The cells that the stepper draws: the nodes and array slots of a run's arguments, and any new
 * node that the run links to one of those.
 */
final class StepCells {
  static final int NONE = -1;

  /** A larger argument is shown only as text. */
  private static final int MAX_CELLS_OF_AN_INPUT = 40;

  private static final int MAX_CELLS = 160;
  private static final int MAX_LABEL_WIDTH = 12;

  /** A node of this schema or, without one, a slot of an array. */
  private record DrawnCell(int input, Object holder, @Nullable Schema schema, int slot) {}

  private final StepEntries log;
  private final List<DrawnCell> cells = new ArrayList<>();
  private final List<String> logged = new ArrayList<>();

  /** Each node's cell, and each array's first. */
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  private int inputs;

  StepCells(RunInput given, StepEntries log) {
    this.log = log;
    InputLayout layout = given.nodes().layout();
    int lane = 0;
    for (int number = 0; number < layout.nodes().size(); number++) {
      if (layout.nodes().get(number).lane() == lane) {
        int argument = layout.lanes().get(lane).argument();
        addNodes(argument, given.nodes().schema(lane++), given.nodes().node(number));
      }
    }
    for (int argument = 0; argument < given.arguments().length; argument++) {
      Object value = given.arguments()[argument];
      if (value != null && value.getClass().isArray()) {
        addArray(argument, value);
      }
    }
  }

  private void addNodes(int argument, Schema schema, @Nullable Object root) {
    if (schema.count(root) <= MAX_CELLS_OF_AN_INPUT) {
      String form = schema.form() == Schema.Form.CHAIN ? "list" : "tree";
      log.add("input", argument, form, schema.allowsNull() ? "null" : "end");
      for (Object node : schema.nodes(root)) {
        cellFor(inputs, schema, node);
      }
      inputs++;
    }
  }

  private void addArray(int argument, Object array) {
    if (Array.getLength(array) <= MAX_CELLS_OF_AN_INPUT && !numbers.containsKey(array)) {
      log.add("input", argument, "array", "end");
      numbers.put(array, cells.size());
      for (int slot = 0; slot <= Array.getLength(array); slot++) {
        cells.add(new DrawnCell(inputs, array, null, slot));
      }
      inputs++;
    }
  }

  private int cellFor(int input, Schema schema, @Nullable Object node) {
    if (node == null || isEmpty(schema, node)) {
      return NONE;
    } else if (!numbers.containsKey(node) && cells.size() < MAX_CELLS) {
      numbers.put(node, cells.size());
      cells.add(new DrawnCell(input, node, schema, 0));
    }
    return ofNode(node);
  }

  static boolean isEmpty(Schema schema, Object node) {
    return schema.empty().isPresent() && schema.empty().get().isInstance(node);
  }

  int ofNode(Object node) {
    return node.getClass().isArray() ? NONE : numbers.getOrDefault(node, NONE);
  }

  /** An array has a cell after its last slot too, since that is where an index stops. */
  int ofSlot(Object array, int slot) {
    Integer first = array.getClass().isArray() ? numbers.get(array) : null;
    return first == null || slot < 0 || slot > Array.getLength(array) ? NONE : first + slot;
  }

  /** Logs the cells that are new or have changed. */
  void update() {
    // The list grows as new nodes are found.
    for (int number = 0; number < cells.size(); number++) {
      String entry = entry(number, cells.get(number));
      if (number == logged.size()) {
        logged.add("");
      }
      if (!entry.equals(logged.set(number, entry))) {
        log.addWritten(entry);
      }
    }
  }

  private String entry(int number, DrawnCell cell) {
    Schema schema = cell.schema();
    List<Integer> links = new ArrayList<>();
    String label = "end";
    if (schema != null) {
      label = TreeSketch.label(schema, cell.holder());
      for (Object child : schema.childrenOf(cell.holder())) {
        links.add(cellFor(cell.input(), schema, child));
      }
    } else if (cell.slot() < Array.getLength(cell.holder())) {
      label = ValueFormatter.show(Array.get(cell.holder(), cell.slot()), MAX_LABEL_WIDTH);
    }
    return StepEntries.entry("cell", number, cell.input(), label, links);
  }
}
