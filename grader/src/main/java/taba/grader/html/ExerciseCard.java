package taba.grader.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Finding;
import taba.grader.model.Place;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;

/** Everything that a report says about one exercise. Any part may be absent. */
final class ExerciseCard {
  private ExerciseCard() {}

  static View fill(View card, Finding finding, Listings listings) {
    List<View> messages = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    Problem problem = finding.problem();
    if (problem != null) {
      String heading = finding.mistake() == null ? null : finding.mistake().description();
      messages.add(
          message(heading == null ? null : Wording.capitalized(heading), problem.message()));
      places.addAll(problem.places());
    }
    for (Violation violation : finding.violations()) {
      messages.add(message(Wording.of(violation.rule()), violation.message()));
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
        .with("hint", finding.hint())
        .with("excerpts", places.isEmpty() ? null : listings.excerpts(places))
        .with("figures", trip != null || growth != null)
        .with("trip", trip)
        .with("growth", growth)
        .with("input", trace == null ? null : trace.input())
        .with("trace", trace == null ? null : String.join("\n", trace.lines()))
        .with("unfolded", finding.verdict() != Verdict.ACCEPTED)
        .with("printed", finding.printed().replace("\r\n", "\n"));
  }

  /** A message's later lines, such as a compiler's carets, need a fixed-width font to line up. */
  private static View message(@Nullable String heading, String text) {
    int end = text.indexOf('\n');
    return new View()
        .with("heading", heading)
        .with("text", end < 0 ? text : text.substring(0, end))
        .with("more", end < 0 ? null : text.substring(end + 1));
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
