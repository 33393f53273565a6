package taba.grader.report.html;

import com.samskivert.mustache.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.PolicyOutcome.ScoreChange;
import taba.grader.model.UsageException;
import taba.grader.support.Numbers;

/**
 * The part of a report's page that shows the final score and each change to it. It is replaced in
 * the stored page, so that a change needs no new run of the student's code.
 */
public final class ScoreSection {
  /** Text from users is escaped, so only report.mustache can put these in a page. */
  private static final String START = "<!--score-->\n";

  private static final String END = "<!--/score-->";

  /** What score.mustache shows. */
  record ScoreView(
      boolean late,
      String score,
      String maxScore,
      boolean shown,
      boolean changed,
      String times,
      String earned,
      List<ChangeRow> rows) {}

  record ChangeRow(String subject, String points, String reason) {}

  private final Template template = HtmlTemplates.compile("score");

  /** The page, showing these scores in place of whichever it showed. */
  public String replace(String page, SubmissionScore scores) {
    int start = page.indexOf(START);
    int end = page.indexOf(END);
    if (start < 0 || end < start) {
      throw new UsageException(
          "The report of "
              + scores.submission()
              + " is not as taba wrote it. Run taba grade again.");
    }
    String times = times(scores.policy());
    boolean changed = !scores.changes().isEmpty();
    ScoreView view =
        new ScoreView(
            scores.late(),
            Numbers.plain(scores.score()),
            Numbers.plain(scores.maxScore()),
            changed || !times.isEmpty(),
            changed,
            times,
            Numbers.plain(scores.earned().score()),
            scores.changes().stream().map(ScoreSection::row).toList());
    return page.substring(0, start + START.length()) + template.execute(view) + page.substring(end);
  }

  private static ChangeRow row(ScoreChange change) {
    String points =
        change.from().compareTo(change.to()) == 0
            ? ""
            : Numbers.plain(change.from()) + " → " + Numbers.plain(change.to());
    return new ChangeRow(change.subject(), points, change.reason());
  }

  private static String times(@Nullable PolicyOutcome outcome) {
    String due = outcome == null ? null : outcome.due();
    if (outcome == null || due == null) {
      return "";
    }
    String handedIn = outcome.handedIn();
    return "Due "
        + shown(due)
        + ". "
        + (handedIn == null
            ? "The time of handing in is not known, so nothing is taken off for lateness."
            : "Handed in " + shown(handedIn) + ".");
  }

  private static String shown(String iso) {
    return iso.replace('T', ' ').replaceFirst("(:00)?(Z|([-+][\\d:]+))$", " UTC$3");
  }
}
