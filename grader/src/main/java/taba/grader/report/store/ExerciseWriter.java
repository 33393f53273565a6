package taba.grader.report.store;

import java.io.IOException;
import java.util.List;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Trace;
import taba.grader.model.Violation;

/** Writes one exercise of a report. The first five fields are always there. */
final class ExerciseWriter {
  private ExerciseWriter() {}

  static void write(JsonOut out, SubmissionReport.Result result) throws IOException {
    ExerciseResult finding = result.finding();
    out.text("id", finding.id());
    out.text("verdict", finding.verdict().id());
    out.number("score", result.score());
    out.number("maxScore", result.maxScore());
    out.objects("violations", finding.violations(), ExerciseWriter::violation);
    out.text("solution", finding.solution());
    if (!finding.passedOver().isEmpty()) {
      out.texts("passedOver", finding.passedOver());
    }
    out.text("style", finding.style() == null ? null : finding.style().id());
    out.text("mistake", finding.mistake() == null ? null : finding.mistake().id());
    Problem problem = finding.problem();
    if (problem != null) {
      out.text("message", problem.message());
      places(out, problem.places());
      out.object("counterexample", problem.counterexample(), ExerciseWriter::counterexample);
    }
    out.text("hint", finding.hint());
    out.text("printed", finding.printed().isEmpty() ? null : finding.printed());
    out.object("trace", finding.trace(), ExerciseWriter::trace);
    if (!finding.growth().isEmpty()) {
      out.objects("growth", finding.growth(), ExerciseWriter::growth);
    }
  }

  private static void violation(JsonOut out, Violation violation) throws IOException {
    out.text("rule", violation.rule().id());
    out.text("message", violation.message());
    places(out, violation.places());
  }

  private static void places(JsonOut out, List<SourceLocation> places) throws IOException {
    if (!places.isEmpty()) {
      out.objects("places", places, ExerciseWriter::place);
    }
  }

  private static void place(JsonOut out, SourceLocation place) throws IOException {
    out.text("file", place.file());
    out.number("line", place.line());
  }

  private static void counterexample(JsonOut out, Problem.Counterexample example)
      throws IOException {
    out.texts("input", example.input());
    out.text("expected", example.expected());
    out.text("actual", example.actual());
  }

  /** The lanes and moves are the picture's, and stay out of the promised format. */
  private static void trace(JsonOut out, Trace trace) throws IOException {
    out.texts("input", trace.input());
    out.texts("lines", trace.lines());
  }

  private static void growth(JsonOut out, CallsAtSize growth) throws IOException {
    out.number("size", growth.size());
    out.number("calls", growth.calls());
    out.number("budget", growth.budget());
    if (growth.reference() != null) {
      out.number("reference", growth.reference());
    }
  }
}
