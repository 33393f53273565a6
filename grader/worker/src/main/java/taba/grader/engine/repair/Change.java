package taba.grader.engine.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import taba.grader.engine.trials.SwitchedSolution;
import taba.grader.model.SourceLocation;

/** One edit of a schema, or two on one line, by their numbers. */
record Change(List<Edit> edits, int first, int second) {
  private static final int MAX_COST_OF_A_PAIR = 5;

  /** Cheapest first. */
  static List<Change> singles(List<Edit> edits) {
    List<Change> changes = new ArrayList<>();
    for (int number = 0; number < edits.size(); number++) {
      changes.add(new Change(List.of(edits.get(number)), number, SwitchedSolution.NONE));
    }
    changes.sort(Comparator.comparingInt(Change::cost));
    return changes;
  }

  /** The cheap pairs, such as a wrong variable that was written twice. Cheapest first. */
  static List<Change> pairs(List<Edit> edits) {
    List<Change> changes = new ArrayList<>();
    for (int first = 0; first < edits.size(); first++) {
      Edit one = edits.get(first);
      for (int second = first + 1; second < edits.size(); second++) {
        Edit other = edits.get(second);
        if (one.cost() + other.cost() <= MAX_COST_OF_A_PAIR
            && !one.from().equals(other.from())
            && one.place().equals(other.place())) {
          changes.add(new Change(List.of(one, other), first, second));
        }
      }
    }
    changes.sort(Comparator.comparingInt(Change::cost));
    return changes;
  }

  int cost() {
    return edits.get(0).cost() + (edits.size() > 1 ? edits.get(1).cost() : 0);
  }

  SourceLocation place() {
    return edits.get(0).place();
  }

  String words() {
    return String.join(", and ", edits.stream().map(Edit::words).toList());
  }

  /** What a report may say of it. Two kinds of edit, named together, describe no slip well. */
  String hint() {
    List<String> advice = edits.stream().map(edit -> edit.kind().advice).distinct().toList();
    return "%s at %s %s every answer right%s."
        .formatted(
            edits.size() == 1 ? "One small change" : "Two small changes",
            place(),
            edits.size() == 1 ? "makes" : "make",
            advice.size() == 1 ? ": " + advice.get(0) : "");
  }
}
