package taba.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.SourceLocation;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.grader.support.StyleNames;
import taba.spi.Rule;

/**
 * What card.mustache shows about one exercise. A part that is null or empty is left out.
 *
 * @param hint as HTML
 * @param note as HTML
 * @param input the traced input
 * @param unfolded whether the trace is open when the page loads
 */
record ExerciseCard(
    @Nullable String solution,
    @Nullable String solutionAnchor,
    @Nullable String style,
    String passedOver,
    List<Message> messages,
    @Nullable Counterexample counterexample,
    @Nullable String hint,
    @Nullable String note,
    List<SourceListings.Excerpt> excerpts,
    List<TreePicture> trees,
    TripPicture.@Nullable Picture trip,
    @Nullable GrowthChart growth,
    @Nullable StepperView stepper,
    List<String> input,
    String trace,
    boolean unfolded,
    String printed) {

  record Message(List<Paragraph> parts) {}

  record Paragraph(boolean quoted, String html) {}

  static ExerciseCard of(ExerciseResult result, SourceListings listings) {
    List<Message> messages = new ArrayList<>();
    List<SourceLocation> places = new ArrayList<>();
    Problem problem = result.problem();
    if (problem != null) {
      messages.add(message(problem.message(), HtmlEscaper::escape));
      places.addAll(problem.places());
    }
    for (Violation violation : result.violations()) {
      String text = violation.message();
      messages.add(
          message(
              text.isEmpty() ? brokenRule(violation.rule()) : text, HtmlEscaper::escapeWithCode));
      places.addAll(violation.places());
    }
    Repair repair = result.repair();
    Trace trace = result.trace();
    return new ExerciseCard(
        result.solution(),
        listings.anchor(result.solution()),
        result.style() == null ? null : StyleNames.manner(result.style()),
        String.join(", ", result.passedOver()),
        messages,
        problem == null ? null : problem.counterexample(),
        result.hint() == null ? null : HtmlEscaper.escapeWithCode(result.hint()),
        result.note() == null ? null : HtmlEscaper.escapeWithCode(result.note()),
        // The line of an exception is often a right one, which the slip has given a wrong value.
        listings.excerpts(repair == null ? places : List.of(repair.place())),
        trace == null ? List.of() : trace.trees().stream().map(TreePicture::of).toList(),
        TripPicture.of(trace),
        GrowthChart.of(result.growth()),
        StepperView.of(result, listings),
        trace == null ? List.of() : trace.input(),
        trace == null ? "" : String.join("\n", trace.lines()),
        result.verdict() != Verdict.ACCEPTED,
        result.printed().replace("\r\n", "\n"));
  }

  boolean hasFigures() {
    return !trees.isEmpty() || trip != null || growth != null;
  }

  /** Stands in for a violation's message where the level of feedback hides it. */
  static String brokenRule(Rule rule) {
    return switch (rule) {
      case CALLS -> "Too many calls.";
      case TRAVERSALS -> "A second traversal.";
      case INTERMEDIATE -> "An intermediate structure.";
      case ACCUMULATOR -> "An accumulator.";
      case STYLE -> "Not the required style.";
      case LOOPS -> "A loop.";
      case NODES -> "New nodes.";
      case MUTATION -> "A write to the input.";
    };
  }

  /** A message's indented lines quote code or a compiler, and keep their layout. */
  private static Message message(String text, UnaryOperator<String> html) {
    List<Paragraph> parts = new ArrayList<>();
    List<String> lines = List.of(text.split("\n"));
    for (int from = 0, to = 1; from < lines.size(); from = to++) {
      boolean quoted = isIndented(lines.get(from));
      while (quoted && to < lines.size() && isIndented(lines.get(to))) {
        to++;
      }
      parts.add(new Paragraph(quoted, html.apply(String.join("\n", lines.subList(from, to)))));
    }
    return new Message(parts);
  }

  private static boolean isIndented(String line) {
    return line.startsWith(" ") || line.startsWith("\t");
  }
}
