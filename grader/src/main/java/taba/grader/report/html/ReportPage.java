package taba.grader.report.html;

import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionReport;
import taba.grader.model.SubmissionReport.Result;
import taba.grader.model.Verdict;

/** A submission's report as a page. One instance serves any number of threads. */
public final class ReportPage {
  private final Template template = HtmlTemplates.compile("report");
  private final String css =
      HtmlTemplates.resource("page.css") + HtmlTemplates.resource("report.css");
  private final StatementCache statements;

  public ReportPage(ExerciseCatalog catalog) {
    this.statements = new StatementCache(catalog);
  }

  /**
   * The page, in which each exercise's id is an anchor.
   *
   * @param sources the submission's Java files by path; empty to show none
   */
  public String render(SubmissionReport report, SortedMap<String, String> sources) {
    SourceListings listings = new SourceListings(sources);
    VerdictCounts tally = new VerdictCounts();
    List<View> summary = new ArrayList<>();
    List<View> missing = new ArrayList<>();
    List<List<Result>> groups = new ArrayList<>();
    for (Result result : report.exercises()) {
      tally.add(result.finding().verdict());
      if (result.finding().verdict() == Verdict.MISSING && result.finding().problem() == null) {
        missing.add(heading(result));
      } else {
        summary.add(heading(result));
        groupOf(result.finding(), groups).add(result);
      }
    }
    List<View> cards = new ArrayList<>();
    for (List<Result> group : groups) {
      cards.add(card(group, listings));
    }
    boolean unreadable =
        missing.isEmpty()
            && groups.size() == 1
            && groups.get(0).get(0).finding().mistake() == Mistake.UNREADABLE;
    String student = report.student().name();
    return HtmlTemplates.fill(
        template,
        new View()
            .with("css", css)
            .with("title", report.title())
            .with("submission", report.submission())
            .with("student", report.submission().equals(student) ? null : student)
            .with("late", report.student().late())
            .with("score", HtmlEscaper.points(report.score()))
            .with("maxScore", HtmlEscaper.points(report.maxScore()))
            .with("tally", tally.views())
            .with("notes", report.notes())
            .with("hasNotes", !report.notes().isEmpty())
            .with("unreadable", unreadable)
            .with("summary", summary)
            .with(
                "pictured", report.exercises().stream().anyMatch(r -> r.finding().trace() != null))
            .with("cards", cards)
            .with("missing", missing)
            .with("files", listings.files())
            .with("seed", report.seed())
            .with("sha256", report.sha256())
            .with("version", report.graderVersion()));
  }

  /** One broken archive or file can cost many exercises; they share a card that says so once. */
  private static List<Result> groupOf(ExerciseResult finding, List<List<Result>> groups) {
    if (finding.verdict() == Verdict.INVALID) {
      for (List<Result> group : groups) {
        ExerciseResult first = group.get(0).finding();
        if (first.verdict() == Verdict.INVALID
            && first.mistake() == finding.mistake()
            && Objects.equals(first.problem(), finding.problem())) {
          return group;
        }
      }
    }
    groups.add(new ArrayList<>());
    return groups.get(groups.size() - 1);
  }

  private View card(List<Result> group, SourceListings listings) {
    Result first = group.get(0);
    View card = ExerciseCard.fill(heading(first), first.finding(), listings);
    return card.with(
        "shared",
        group.size() == 1
            ? null
            : new View()
                .with("count", group.size())
                .with("members", group.stream().map(this::heading).toList()));
  }

  private View heading(Result result) {
    ExerciseResult finding = result.finding();
    // "wrong: a wrong answer" would say nothing more.
    Mistake mistake = finding.mistake() == Mistake.WRONG_ANSWER ? null : finding.mistake();
    return new View()
        .with("id", finding.id())
        .with("exercise", statements.of(finding.id()))
        .with("verdict", finding.verdict().id())
        .with("mistake", mistake == null ? null : mistake.description())
        .with("score", HtmlEscaper.points(result.score()))
        .with("maxScore", HtmlEscaper.points(result.maxScore()));
  }
}
