package taba.grader.report.terminal;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.model.Trace;
import taba.grader.model.Violation;

/** Formats the lines beneath an exercise's verdict: the cause first, the trace last. */
final class ExerciseDetailsText {
  private static final String INDENT = "  ";

  private ExerciseDetailsText() {}

  static List<StyledLine> of(ExerciseResult result) {
    List<StyledLine> lines = new ArrayList<>();
    for (Violation violation : result.violations()) {
      String rule = violation.rule().id();
      lines.addAll(
          violation.message().isEmpty()
              ? StyledLine.labelled(INDENT + "Rule broken: ", rule)
              : StyledLine.prose(
                  INDENT + rule + ": ", placed(violation.message(), violation.places())));
    }
    Problem problem = result.problem();
    if (problem != null) {
      lines.addAll(StyledLine.prose(INDENT, placed(problem.message(), problem.places())));
      Problem.Counterexample example = problem.counterexample();
      if (example != null) {
        lines.addAll(
            StyledLine.labelled(INDENT + "Input:    ", String.join("\n", example.input())));
        lines.addAll(StyledLine.labelled(INDENT + "Expected: ", example.expected()));
        lines.addAll(StyledLine.labelled(INDENT + "Actual:   ", example.actual()));
      }
    }
    Repair repair = result.repair();
    if (repair != null) {
      lines.add(StyledLine.of(INDENT + "Look at:  " + repair.place(), AnsiStyle.STRONG));
    }
    if (result.hint() != null) {
      lines.addAll(StyledLine.prose(INDENT + "Hint: ", result.hint()));
    }
    lines.addAll(note(result));
    if (!result.passedOver().isEmpty()) {
      lines.addAll(StyledLine.listed(INDENT + "Passed over: ", result.passedOver()));
    }
    if (!result.printed().isBlank()) {
      lines.addAll(StyledLine.labelled(INDENT + "Printed: ", result.printed()));
    }
    Trace trace = result.trace();
    if (trace != null && !trace.lines().isEmpty()) {
      lines.add(StyledLine.of(INDENT + "Trace:", AnsiStyle.STRONG));
      lines.addAll(StyledLine.labelled(INDENT + INDENT, String.join("\n", trace.lines())));
    }
    return lines;
  }

  static List<StyledLine> note(ExerciseResult result) {
    return result.note() == null ? List.of() : StyledLine.prose(INDENT + "Note: ", result.note());
  }

  /** Most messages name their lines already. */
  private static String placed(String message, List<SourceLocation> places) {
    List<String> unnamed =
        places.stream()
            .map(SourceLocation::toString)
            .distinct()
            .filter(place -> !message.contains(place))
            .toList();
    return unnamed.isEmpty() ? message : message + "\nSee " + String.join(", ", unnamed) + ".";
  }
}
