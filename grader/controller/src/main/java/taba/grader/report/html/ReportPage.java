package taba.grader.report.html;

import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.SubmissionReport;
import taba.grader.model.SubmissionReport.Result;
import taba.grader.model.Verdict;
import taba.grader.support.Numbers;

/** Renders a submission's report as a page. One instance serves any number of threads. */
public final class ReportPage {
  /** What report.mustache shows. */
  record ReportView(
      String css,
      String script,
      String scriptHash,
      SubmissionReport report,
      @Nullable String student,
      String score,
      String maxScore,
      List<VerdictCounts.Count> verdictCounts,
      boolean unreadable,
      List<Heading> summary,
      boolean pictured,
      List<Section> sections,
      List<Heading> missing,
      List<SourceListings.Listing> files) {}

  record Heading(
      String id,
      StatementCache.Statement exercise,
      String verdict,
      @Nullable String mistake,
      String score,
      String maxScore) {}

  /** A card under its heading. It is {@code shared} if several exercises have one cause. */
  record Section(Heading heading, ExerciseCard card, boolean shared, List<Heading> members) {}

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
    VerdictCounts verdicts = new VerdictCounts();
    List<Heading> summary = new ArrayList<>();
    List<Heading> missing = new ArrayList<>();
    List<List<Result>> groups = new ArrayList<>();
    for (Result scored : report.exercises()) {
      verdicts.add(scored.result().verdict());
      if (scored.result().verdict() == Verdict.MISSING && scored.result().problem() == null) {
        missing.add(heading(scored));
      } else {
        summary.add(heading(scored));
        groupOf(scored.result(), groups).add(scored);
      }
    }
    List<Section> sections = groups.stream().map(group -> section(group, listings)).toList();
    boolean unreadable =
        missing.isEmpty()
            && groups.size() == 1
            && groups.get(0).get(0).result().mistake() == Mistake.UNREADABLE;
    String student = report.student().name();
    boolean stepped = sections.stream().anyMatch(section -> section.card().stepper() != null);
    return template.execute(
        new ReportView(
            stepped ? css + StepperView.CSS : css,
            stepped ? StepperView.SCRIPT : "",
            StepperView.SCRIPT_HASH,
            report,
            report.submission().equals(student) ? null : student,
            Numbers.plain(report.score()),
            Numbers.plain(report.maxScore()),
            verdicts.nonZero(),
            unreadable,
            summary,
            report.exercises().stream().anyMatch(r -> r.result().trace() != null),
            sections,
            missing,
            listings.files()));
  }

  /** One broken archive or file can cost many exercises; they share a card that says so once. */
  private static List<Result> groupOf(ExerciseResult result, List<List<Result>> groups) {
    if (result.verdict() == Verdict.INVALID) {
      for (List<Result> group : groups) {
        ExerciseResult first = group.get(0).result();
        if (first.verdict() == Verdict.INVALID
            && first.mistake() == result.mistake()
            && Objects.equals(first.problem(), result.problem())) {
          return group;
        }
      }
    }
    groups.add(new ArrayList<>());
    return groups.get(groups.size() - 1);
  }

  private Section section(List<Result> group, SourceListings listings) {
    List<Heading> members = group.stream().map(this::heading).toList();
    ExerciseCard card = ExerciseCard.of(group.get(0).result(), listings);
    return new Section(members.get(0), card, members.size() > 1, members);
  }

  private Heading heading(Result scored) {
    ExerciseResult result = scored.result();
    // "wrong: a wrong answer" would say nothing more.
    Mistake mistake = result.mistake() == Mistake.WRONG_ANSWER ? null : result.mistake();
    return new Heading(
        result.id(),
        statements.of(result.id()),
        result.verdict().id(),
        mistake == null ? null : mistake.description(),
        Numbers.plain(scored.score()),
        Numbers.plain(scored.maxScore()));
  }
}
