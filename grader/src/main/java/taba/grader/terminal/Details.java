package taba.grader.terminal;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.Finding;
import taba.grader.model.Place;
import taba.grader.model.Problem;
import taba.grader.model.Trace;
import taba.grader.model.Violation;

/** What a finding has to say beneath its verdict: the cause first, the trace last. */
final class Details {
  private static final String INDENT = "  ";

  private Details() {}

  static List<Line> of(Finding finding) {
    List<Line> lines = new ArrayList<>();
    for (Violation violation : finding.violations()) {
      String rule = violation.rule().id();
      lines.addAll(
          violation.message().isEmpty()
              ? Line.labelled(INDENT + "Rule broken: ", rule)
              : Line.prose(INDENT + rule + ": ", placed(violation.message(), violation.places())));
    }
    Problem problem = finding.problem();
    if (problem != null) {
      lines.addAll(Line.prose(INDENT, placed(problem.message(), problem.places())));
      Problem.Counterexample example = problem.counterexample();
      if (example != null) {
        lines.addAll(Line.labelled(INDENT + "Input:    ", String.join("\n", example.input())));
        lines.addAll(Line.labelled(INDENT + "Expected: ", example.expected()));
        lines.addAll(Line.labelled(INDENT + "Actual:   ", example.actual()));
      }
    }
    if (finding.hint() != null) {
      lines.addAll(Line.prose(INDENT + "Hint: ", finding.hint()));
    }
    if (!finding.passedOver().isEmpty()) {
      lines.addAll(Words.listed(INDENT + "Passed over: ", finding.passedOver()));
    }
    if (!finding.printed().isBlank()) {
      lines.addAll(Line.labelled(INDENT + "Printed: ", finding.printed()));
    }
    Trace trace = finding.trace();
    if (trace != null && !trace.lines().isEmpty()) {
      lines.add(Line.of(INDENT + "Trace:", Tone.STRONG));
      lines.addAll(Line.labelled(INDENT + INDENT, String.join("\n", trace.lines())));
    }
    return lines;
  }

  /** Most messages name their lines already. */
  private static String placed(String message, List<Place> places) {
    List<String> unnamed =
        places.stream()
            .map(Place::toString)
            .distinct()
            .filter(place -> !message.contains(place))
            .toList();
    return unnamed.isEmpty() ? message : message + "\nSee " + String.join(", ", unnamed) + ".";
  }
}
