package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Mistake;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.model.Student;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Style;

/** A submission's report in the published shape of its JSON file: docs/report.schema.json. */
public record ReportJson(
    int schemaVersion,
    String submission,
    Student student,
    String sha256,
    String title,
    long seed,
    String graderVersion,
    BigDecimal score,
    BigDecimal maxScore,
    List<String> notes,
    List<ExerciseJson> exercises) {

  /** One exercise. The first five fields are always written, and the others unless empty. */
  public record ExerciseJson(
      String id,
      Verdict verdict,
      BigDecimal score,
      BigDecimal maxScore,
      List<Violation> violations,
      @Nullable String solution,
      @JsonInclude(Include.NON_EMPTY) @Nullable List<String> passedOver,
      @Nullable Style style,
      @Nullable Mistake mistake,
      @Nullable String message,
      @JsonInclude(Include.NON_EMPTY) @Nullable List<SourceLocation> places,
      Problem.@Nullable Counterexample counterexample,
      @Nullable String hint,
      @Nullable SourceLocation suspect,
      @Nullable String note,
      @JsonInclude(Include.NON_EMPTY) @Nullable String printed,
      @Nullable TraceJson trace,
      @JsonInclude(Include.NON_EMPTY) @Nullable List<CallsAtSize> growth) {}

  /** A trace without its lanes and moves, which only the page's picture needs. */
  public record TraceJson(List<String> input, List<String> lines) {}

  /** The text of the report's file. */
  public static String text(SubmissionReport report) {
    return new String(bytes(report), UTF_8);
  }

  static byte[] bytes(SubmissionReport report) {
    return ResultsMapper.bytes(
        new ReportJson(
            SchemaVersion.CURRENT,
            report.submission(),
            report.student(),
            report.sha256(),
            report.title(),
            report.seed(),
            report.graderVersion(),
            report.score(),
            report.maxScore(),
            report.notes(),
            report.exercises().stream().map(ReportJson::exercise).toList()));
  }

  /** A report's JSON with the final scores and the outcome in it, whatever it held before. */
  static byte[] amended(byte[] report, SubmissionScore scores) throws IOException {
    ObjectNode root = (ObjectNode) ResultsMapper.MAPPER.readTree(report);
    root.put("score", scores.score());
    for (int at = 0; at < scores.exercises().size(); at++) {
      ((ObjectNode) root.path("exercises").path(at))
          .put("score", scores.exercises().get(at).score());
    }
    PolicyOutcome outcome = scores.policy();
    root.remove("policy");
    if (outcome != null) {
      ObjectNode shown = ResultsMapper.MAPPER.valueToTree(outcome);
      root.set("policy", shown.remove(List.of("recipients", "warnings")));
    }
    return ResultsMapper.bytes(root);
  }

  private static ExerciseJson exercise(SubmissionReport.Result scored) {
    ExerciseResult result = scored.result();
    Problem problem = result.problem();
    Repair repair = result.repair();
    Trace trace = result.trace();
    return new ExerciseJson(
        result.id(),
        result.verdict(),
        scored.score(),
        scored.maxScore(),
        result.violations(),
        result.solution(),
        result.passedOver(),
        result.style(),
        result.mistake(),
        problem == null ? null : problem.message(),
        problem == null ? null : problem.places(),
        problem == null ? null : problem.counterexample(),
        result.hint(),
        repair == null ? null : repair.place(),
        result.note(),
        result.printed(),
        trace == null ? null : new TraceJson(trace.input(), trace.lines()),
        result.growth());
  }
}
