package taba.grader.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.Assignment;
import taba.grader.model.Submission;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.report.html.ReportPage;
import taba.grader.report.score.ScoredSubmission;
import taba.grader.report.store.ResultsFolder;
import taba.grader.report.store.SingleResult;

/** A run over one file or folder. The judge starts first, and gets ready while the file is read. */
public final class SingleRun {
  private final Assignment assignment;
  private final Function<Assignment, WorkerClient> judges;

  public SingleRun(Assignment assignment, Function<Assignment, WorkerClient> judges) {
    this.assignment = assignment;
    this.judges = judges;
  }

  /** Grades the submission and writes nothing. */
  public SubmissionReport check(Path submission) {
    try (WorkerClient judge = judges.apply(assignment)) {
      return SubmissionGrader.score(SubmissionReader.single(submission).read(), assignment, judge)
          .report();
    }
  }

  /** Grades the submission into a results folder; remarks on the folder go to the consumer. */
  public SubmissionReport check(Path submission, Path out, Consumer<String> remarks) {
    try (WorkerClient judge = judges.apply(assignment)) {
      Submission read = SubmissionReader.single(submission).read();
      try (ResultsFolder folder = ResultsFolder.open(out)) {
        SingleResult result = new SingleResult(folder, read.name());
        ScoredSubmission scored = SubmissionGrader.score(read, assignment, judge);
        ReportPage pages = new ReportPage(ExerciseCatalog.load(assignment.exerciseJars()));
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
    try (WorkerClient judge = judges.apply(assignment)) {
      Submission submission = SubmissionReader.single(path).read();
      if (submission.unreadable() != null) {
        throw new UsageException(submission.unreadable());
      }
      return judge.trace(submission.code(), exercise, input);
    }
  }
}
