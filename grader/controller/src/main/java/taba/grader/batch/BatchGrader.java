package taba.grader.batch;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.intake.BatchDownload;
import taba.grader.intake.PackedSubmission;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.GraderFault;
import taba.grader.model.Submission;
import taba.grader.model.UsageException;
import taba.grader.report.html.IndexPage;
import taba.grader.report.html.ReportPage;
import taba.grader.report.review.ClassReview;
import taba.grader.report.review.StoredWork;
import taba.grader.report.score.ScoreDifference;
import taba.grader.report.score.ScoredSubmission;
import taba.grader.report.store.ResultsFolder;
import taba.grader.report.store.RunTimings;
import taba.grader.support.StorageException;

/** Grades a batch: each submission that has no up-to-date report, then the scores and overview. */
public final class BatchGrader {
  private final Assignment assignment;
  private final ProgressListener listener;
  private final WorkerPool pool;
  private final ResultCollector collector = new ResultCollector();
  private final ClassReview review = new ClassReview();

  public BatchGrader(
      Assignment assignment,
      Function<Assignment, WorkerClient> workers,
      ProgressListener listener) {
    this.assignment = assignment;
    this.listener = listener;
    this.pool = new WorkerPool(() -> new SubmissionGrader(assignment, workers.apply(assignment)));
  }

  /**
   * Grades a folder or an LMS's download, and has the scores adjusted before they are stored. A
   * failure on one submission becomes a fault in the results, and the others go on.
   */
  public BatchOutcome grade(Path source, Path out, int jobs, ScoreAdjuster adjuster) {
    try (BatchDownload download = SubmissionsFolder.open(source, out, assignment)) {
      return grade(download, out, jobs, adjuster);
    }
  }

  /** Grades submissions that the caller has opened, and will close. */
  public BatchOutcome grade(BatchDownload download, Path out, int jobs, ScoreAdjuster adjuster) {
    long started = System.nanoTime();
    try (ResultsFolder folder = ResultsFolder.open(out)) {
      UnaryOperator<BatchResults> adjust = adjuster.prepare(download.entries(), assignment, folder);
      Map<String, BigDecimal> previous = folder.previousTotals();
      CacheKey keys = new CacheKey(assignment);
      List<PackedSubmission> pending = new ArrayList<>();
      for (PackedSubmission entry : download.entries()) {
        if (!reuse(entry, keys.of(entry), folder)) {
          pending.add(entry);
        }
      }
      pending.forEach(entry -> folder.refuseForeignReport(entry.name()));
      folder.beginBatch();
      if (!pending.isEmpty()) {
        ReportPage pages = new ReportPage(ExerciseCatalog.load(assignment.exerciseJars()));
        listener.started(pending.size());
        pool.forEach(pending, jobs, (entry, slot) -> grade(entry, keys, slot, pages, folder));
      }
      BatchResults scores =
          adjust.apply(collector.results(assignment, download.notes(), folder.reported()));
      // Last, so that no step which writes a student's report ever sees a flag.
      ClassReview.ReviewedBatch reviewed = review.finish(scores, assignment, folder::work);
      BatchResults results = reviewed.results();
      folder.storeExhibits(reviewed.exhibits());
      List<ScoreDifference> changes = ScoreDifference.between(previous, results);
      RunTimings timings = new RunTimings(jobs, millisSince(started), collector.times());
      folder.finishBatch(results, IndexPage.render(results, changes, reviewed.exhibits()), timings);
      return new BatchOutcome(results, download.entries().size() - pending.size(), changes);
    }
  }

  /** Ends the workers and stores no more. Any thread may call this. */
  public void cancel() {
    pool.cancel();
  }

  /** Takes what an earlier run stored, if all of it is up to date. */
  private boolean reuse(PackedSubmission entry, String key, ResultsFolder folder) {
    Optional<SubmissionScore> scores = folder.cached(entry.name(), key);
    Optional<StoredWork> work =
        scores.flatMap(cached -> folder.work(entry.name())).filter(one -> one.key().equals(key));
    work.ifPresent(stored -> collect(entry, scores.orElseThrow(), stored));
    return work.isPresent();
  }

  private void collect(PackedSubmission entry, SubmissionScore scores, StoredWork work) {
    review.add(entry.name(), entry.upload(), work);
    collector.add(scores);
  }

  private void grade(
      PackedSubmission entry,
      CacheKey keys,
      WorkerSlot slot,
      ReportPage pages,
      ResultsFolder folder) {
    long started = System.nanoTime();
    try {
      SubmissionGrader grader = slot.grader();
      // Taken first: if the file is replaced while it is read, the next run sees a change.
      String key = keys.of(entry);
      Submission submission = entry.read(assignment.encoding());
      ScoredSubmission scored = grader.gradeForPage(submission);
      StoredWork work = StoredWork.of(key, submission.code(), scored);
      String page = pages.render(scored.report(), scored.sources());
      // Ctrl-C reaches the workers too, so a result that arrives after it cannot be trusted.
      pool.throwIfStopped();
      folder.storeWork(entry.name(), work);
      folder.store(key, scored.report(), page, scored.scores());
      collect(entry, scored.scores(), work);
    } catch (UsageException | StorageException fatal) {
      throw fatal;
    } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError failure) {
      pool.throwIfStopped();
      slot.discard();
      collector.add(fault(entry, failure, Files.exists(folder.paths().report(entry.name()))));
    }
    collector.addTime(entry.name(), millisSince(started));
    listener.advanced();
  }

  private static Fault fault(PackedSubmission entry, Throwable failure, boolean earlierReport) {
    String message =
        failure instanceof GraderFault ? String.valueOf(failure.getMessage()) : failure.toString();
    String kept = earlierReport ? " (The report of an earlier run is kept as it was.)" : "";
    return new Fault(entry.name(), entry.student(), message + kept);
  }

  private static long millisSince(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime).toMillis();
  }
}
