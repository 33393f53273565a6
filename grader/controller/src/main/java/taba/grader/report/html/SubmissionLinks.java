package taba.grader.report.html;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.support.Numbers;

/**
 * Links from the overview to the reports of some submissions.
 *
 * @param more how many are left out; empty if none is
 */
record SubmissionLinks(List<SubmissionLink> named, String more) {
  private static final int MAX_NAMED = 30;

  record SubmissionLink(String name, String href) {}

  /** Each link leads to the exercise, if one is given. */
  static SubmissionLinks of(List<String> submissions, @Nullable String exercise) {
    String fragment = exercise == null ? "" : "#" + HtmlEscaper.urlPart(exercise);
    return new SubmissionLinks(
        submissions.stream()
            .limit(MAX_NAMED)
            .map(name -> new SubmissionLink(name, IndexPage.link(name) + fragment))
            .toList(),
        submissions.size() > MAX_NAMED ? Numbers.grouped(submissions.size() - MAX_NAMED) : "");
  }
}
