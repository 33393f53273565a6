package taba.grader.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import taba.grader.model.Mistake;
import taba.grader.model.Report;
import taba.grader.terminal.ReportText;

/** The texts of a report as the platforms show them: plain, and of bounded size. */
final class Feedback {
  /** With the summary and JSON's escapes, this stays under PrairieLearn's limit of 1 MB. */
  private static final int EXERCISES_BYTES = 400_000;

  private static final int SUMMARY_BYTES = 20_000;

  private Feedback() {}

  /** Holds nothing that a student wrote. */
  static String heading(Report.Result result) {
    return result.finding().id() + ": " + result.finding().verdict().id();
  }

  static String of(Report.Result result, Report report) {
    return cut(ReportText.plain(result), EXERCISES_BYTES / report.exercises().size());
  }

  /** The score and the notes, and the cause if nothing could be read. */
  static String summary(Report report) {
    List<Report.Result> unreadable =
        report.exercises().stream()
            .filter(r -> r.finding().mistake() == Mistake.UNREADABLE)
            .toList();
    Report brief =
        new Report(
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
