package taba.grader.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.intake.BatchDownload;
import taba.grader.intake.PackedSubmission;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.report.html.IndexPage;
import taba.grader.report.html.ReportPage;
import taba.grader.report.score.ScoredSubmission;
import taba.grader.report.store.ResultsFolder;
import taba.grader.report.store.RunTimings;
import taba.grader.support.StorageException;

/** One run over a class: grades what has no up-to-date report, then writes the scores. */
public final class BatchGrader {
  private final Assignment assignment;
  private final ProgressListener watcher;
  private final WorkerPool crew;
  private final ResultCollector ledger = new ResultCollector();

  public BatchGrader(
      Assignment assignment, Function<Assignment, WorkerClient> judges, ProgressListener watcher) {
    this.assignment = assignment;
    this.watcher = watcher;
    this.crew = new WorkerPool(() -> judges.apply(assignment));
  }

  /** A failure on one submission becomes a fault in the results, and the others go on. */
  public BatchOutcome grade(Path source, Path out, int jobs) {
    long started = System.nanoTime();
    try (SubmissionsFolder inbox = SubmissionsFolder.of(source, out);
        BatchDownload download = inbox.open();
        ResultsFolder folder = ResultsFolder.open(out)) {
      CacheKey fingerprint = new CacheKey(assignment);
      List<PackedSubmission> pending = new ArrayList<>();
      for (PackedSubmission entry : download.entries()) {
        folder
            .current(entry.name(), () -> fingerprint.of(entry))
            .ifPresentOrElse(ledger::add, () -> pending.add(entry));
      }
      folder.beginClass();
      if (!pending.isEmpty()) {
        ReportPage pages = new ReportPage(ExerciseCatalog.load(assignment.exerciseJars()));
        watcher.started(pending.size());
        crew.work(pending, jobs, (entry, bench) -> grade(entry, fingerprint, bench, pages, folder));
      }
      BatchResults results = ledger.results(assignment, download.notes(), folder.reported());
      RunTimings timings = new RunTimings(jobs, since(started), ledger.times());
      folder.finishClass(results, IndexPage.render(results), timings);
      return new BatchOutcome(results, download.entries().size() - pending.size());
    }
  }

  /** Ends the workers and stores no more. Any thread may call this. */
  public void cancel() {
    crew.cancel();
  }

  private void grade(
      PackedSubmission entry,
      CacheKey fingerprint,
      WorkerSlot bench,
      ReportPage pages,
      ResultsFolder folder) {
    long started = System.nanoTime();
    try {
      WorkerClient judge = bench.judge();
      // Taken first: if the file is replaced while it is read, the next run sees a change.
      String key = fingerprint.of(entry);
      ScoredSubmission scored = SubmissionGrader.score(entry.read(), assignment, judge);
      String page = pages.render(scored.report(), scored.sources());
      // Ctrl-C reaches the workers too, and what a dying worker says is no verdict.
      crew.throwIfStopped();
      ledger.add(folder.store(key, scored.report(), page, scored.standing()));
    } catch (UsageException | StorageException everyonesTrouble) {
      throw everyonesTrouble;
    } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError failure) {
      crew.throwIfStopped();
      bench.dismiss();
      ledger.add(fault(entry, failure, Files.exists(folder.layout().report(entry.name()))));
    }
    ledger.took(entry.name(), since(started));
    watcher.advanced();
  }

  private static Fault fault(PackedSubmission entry, Throwable failure, boolean earlierReport) {
    String message =
        failure instanceof GraderFault ? String.valueOf(failure.getMessage()) : failure.toString();
    String kept = earlierReport ? " (The report of an earlier run is kept as it was.)" : "";
    return new Fault(entry.name(), entry.student(), message + kept);
  }

  private static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }
}
