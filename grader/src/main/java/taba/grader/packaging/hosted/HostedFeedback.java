package taba.grader.packaging.hosted;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionReport;
import taba.grader.report.terminal.ReportText;

/** The texts of a report as the platforms show them: plain, and of bounded size. */
final class HostedFeedback {
  /** With the summary and JSON's escapes, this stays under PrairieLearn's limit of 1 MB. */
  private static final int EXERCISES_BYTES = 400_000;

  private static final int SUMMARY_BYTES = 20_000;

  private HostedFeedback() {}

  /** Holds nothing that a student wrote. */
  static String heading(SubmissionReport.Result result) {
    return result.finding().id() + ": " + result.finding().verdict().id();
  }

  static String of(SubmissionReport.Result result, SubmissionReport report) {
    return cut(ReportText.plain(result), EXERCISES_BYTES / report.exercises().size());
  }

  /** The score and the notes, and the cause if nothing could be read. */
  static String summary(SubmissionReport report) {
    List<SubmissionReport.Result> unreadable =
        report.exercises().stream()
            .filter(r -> r.finding().mistake() == Mistake.UNREADABLE)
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
    return cut(ReportText.plain(brief), SUMMARY_BYTES);
  }

  private static String cut(String text, int bytes) {
    CharBuffer rest = CharBuffer.wrap(text.stripTrailing());
    UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(bytes), true);
    return text.substring(0, rest.position()) + (rest.hasRemaining() ? "\n[cut short]" : "");
  }
}
