package taba.grader.packaging.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionReport;
import taba.grader.report.terminal.ReportText;

/** Formats a report as plain text of bounded size, for the hosted platforms. */
final class HostedFeedback {
  /** With the summary and JSON's escapes, this stays under PrairieLearn's limit of 1 MB. */
  private static final int MAX_EXERCISES_BYTES = 400_000;

  private static final int MAX_SUMMARY_BYTES = 20_000;

  private HostedFeedback() {}

  /** The exercise's id and verdict. It contains no student text, so it needs no escaping. */
  static String heading(SubmissionReport.Result result) {
    return result.result().id() + ": " + result.result().verdict().id();
  }

  static String of(SubmissionReport.Result result, SubmissionReport report) {
    return cut(ReportText.plain(result), MAX_EXERCISES_BYTES / report.exercises().size());
  }

  /** The score and the notes, and the cause if nothing could be read. */
  static String summary(SubmissionReport report) {
    List<SubmissionReport.Result> unreadable =
        report.exercises().stream()
            .filter(r -> r.result().mistake() == Mistake.UNREADABLE)
            .toList();
    SubmissionReport brief =
        new SubmissionReport(
            report.title(),
            report.student(),
            report.sha256(),
            report.title(),
            report.seed(),
            report.graderVersion(),
            report.score(),
            report.maxScore(),
            report.notes(),
            unreadable);
    return cut(ReportText.plain(brief), MAX_SUMMARY_BYTES);
  }

  private static String cut(String text, int bytes) {
    CharBuffer rest = CharBuffer.wrap(text.stripTrailing());
    UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(bytes), true);
    return text.substring(0, rest.position()) + (rest.hasRemaining() ? "\n[cut short]" : "");
  }
}
