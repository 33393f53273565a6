package taba.grader.report.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Rule;
import taba.spi.Style;

/** Reads what {@link ExerciseWriter} writes. */
final class ExerciseReader {
  private ExerciseReader() {}

  static SubmissionReport.Result read(JsonIn in) {
    ExerciseResult finding =
        ExerciseResult.builder(in.text("id"), verdict(in))
            .solution(in.textOrNull("solution"))
            .passedOver(in.has("passedOver") ? in.texts("passedOver") : List.of())
            .style(in.has("style") ? in.constant("style", Style.values(), Style::id) : null)
            .mistake(mistake(in))
            .violations(in.objects("violations", ExerciseReader::violation))
            .problem(in.has("message") ? problem(in) : null)
            .hint(in.textOrNull("hint"))
            .printed(in.has("printed") ? in.text("printed") : "")
            .trace(in.has("trace") ? trace(in.object("trace")) : null)
            .growth(in.has("growth") ? in.objects("growth", ExerciseReader::growth) : List.of())
            .build();
    return new SubmissionReport.Result(finding, in.number("score"), in.number("maxScore"));
  }

  static Verdict verdict(JsonIn in) {
    return in.constant("verdict", Verdict.values(), Verdict::id);
  }

  static @Nullable Mistake mistake(JsonIn in) {
    return in.has("mistake") ? in.constant("mistake", Mistake.values(), Mistake::id) : null;
  }

  private static Violation violation(JsonIn in) {
    Rule rule = in.constant("rule", Rule.values(), Rule::id);
    return new Violation(rule, in.text("message"), places(in));
  }

  private static Problem problem(JsonIn in) {
    return new Problem(
        in.text("message"),
        places(in),
        in.has("counterexample") ? counterexample(in.object("counterexample")) : null);
  }

  private static Problem.Counterexample counterexample(JsonIn in) {
    return new Problem.Counterexample(in.texts("input"), in.text("expected"), in.text("actual"));
  }

  private static List<SourceLocation> places(JsonIn in) {
    return in.has("places")
        ? in.objects(
            "places", place -> new SourceLocation(place.text("file"), (int) place.whole("line")))
        : List.of();
  }

  private static Trace trace(JsonIn in) {
    return new Trace(in.texts("input"), in.texts("lines"), List.of(), List.of());
  }

  private static CallsAtSize growth(JsonIn in) {
    return new CallsAtSize(
        (int) in.whole("size"),
        in.whole("calls"),
        in.whole("budget"),
        in.has("reference") ? in.whole("reference") : null);
  }
}
