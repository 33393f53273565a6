package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.SourceLocation;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;

/** Everything that a report says about one exercise. Any part may be absent. */
final class ExerciseCard {
  private ExerciseCard() {}

  static View fill(View card, ExerciseResult finding, SourceListings listings) {
    List<View> messages = new ArrayList<>();
    List<SourceLocation> places = new ArrayList<>();
    Problem problem = finding.problem();
    if (problem != null) {
      messages.add(message(problem.message()));
      places.addAll(problem.places());
    }
    for (Violation violation : finding.violations()) {
      String text = violation.message();
      messages.add(message(text.isEmpty() ? Wording.breach(violation.rule()) : text));
      places.addAll(violation.places());
    }
    Trace trace = finding.trace();
    View trip = TripPicture.of(trace);
    View growth = GrowthChart.of(finding.growth());
    return card.with("solution", finding.solution())
        .with("solutionAnchor", listings.anchor(finding.solution()))
        .with("style", finding.style() == null ? null : Wording.of(finding.style()))
        .with("passedOver", String.join(", ", finding.passedOver()))
        .with("messages", messages)
        .with("counterexample", problem == null ? null : view(problem.counterexample()))
        .with("hint", finding.hint() == null ? null : HtmlEscaper.escapeWithCode(finding.hint()))
        .with("excerpts", places.isEmpty() ? null : listings.excerpts(places))
        .with("figures", trip != null || growth != null)
        .with("trip", trip)
        .with("growth", growth)
        .with("input", trace == null ? null : trace.input())
        .with("trace", trace == null ? null : String.join("\n", trace.lines()))
        .with("unfolded", finding.verdict() != Verdict.ACCEPTED)
        .with("printed", finding.printed().replace("\r\n", "\n"));
  }

  /** A message's indented lines quote code or a compiler, and keep their layout. */
  private static View message(String text) {
    List<View> parts = new ArrayList<>();
    List<String> lines = Lines.of(text);
    for (int from = 0, to = 1; from < lines.size(); from = to++) {
      boolean quoted = isIndented(lines.get(from));
      while (quoted && to < lines.size() && isIndented(lines.get(to))) {
        to++;
      }
      String part = String.join("\n", lines.subList(from, to));
      parts.add(new View().with("quoted", quoted).with("text", part));
    }
    return new View().with("parts", parts);
  }

  private static boolean isIndented(String line) {
    return line.startsWith(" ") || line.startsWith("\t");
  }

  private static @Nullable View view(@Nullable Counterexample counterexample) {
    return counterexample == null
        ? null
        : new View()
            .with("input", counterexample.input())
            .with("expected", counterexample.expected())
            .with("actual", counterexample.actual());
  }
}
