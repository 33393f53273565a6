package taba.grader.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import taba.grader.catalog.Catalog;
import taba.grader.html.ReportPage;
import taba.grader.intake.Intake;
import taba.grader.model.Assignment;
import taba.grader.model.Report;
import taba.grader.model.Submission;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.pool.Judge;
import taba.grader.results.ResultsFolder;
import taba.grader.results.SingleResult;
import taba.grader.score.Scored;

/** A run over one file or folder. The judge starts first, and gets ready while the file is read. */
public final class SingleRun {
  private final Assignment assignment;
  private final Function<Assignment, Judge> judges;

  public SingleRun(Assignment assignment, Function<Assignment, Judge> judges) {
    this.assignment = assignment;
    this.judges = judges;
  }

  /** Grades the submission and writes nothing. */
  public Report check(Path submission) {
    try (Judge judge = judges.apply(assignment)) {
      return Check.score(Intake.single(submission).read(), assignment, judge).report();
    }
  }

  /** Grades the submission into a results folder; remarks on the folder go to the consumer. */
  public Report check(Path submission, Path out, Consumer<String> remarks) {
    try (Judge judge = judges.apply(assignment)) {
      Submission read = Intake.single(submission).read();
      try (ResultsFolder folder = ResultsFolder.open(out)) {
        SingleResult result = new SingleResult(folder, read.name());
        Scored scored = Check.score(read, assignment, judge);
        ReportPage pages = new ReportPage(Catalog.load(assignment.exerciseJars()));
        String page = pages.render(scored.report(), scored.sources());
        result.store(scored.report(), page, scored.standing());
        if (result.besideClass()) {
          remarks.accept(out + " holds a class, whose scores do not include this check.");
        }
        return scored.report();
      }
    }
  }

  /** Traces the submission's solution on the input as typed, or else on the judge's choice. */
  public Trace trace(Path path, String exercise, List<String> input) {
    if (assignment.feedback() != Assignment.Feedback.FULL) {
      throw new UsageException("This assignment shows no traces: its feedback is not \"full\".");
    }
    try (Judge judge = judges.apply(assignment)) {
      Submission submission = Intake.single(path).read();
      if (submission.unreadable() != null) {
        throw new UsageException(submission.unreadable());
      }
      return judge.trace(submission.code(), exercise, input);
    }
  }
}
