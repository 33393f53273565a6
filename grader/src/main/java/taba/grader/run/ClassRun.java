package taba.grader.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import taba.grader.catalog.Catalog;
import taba.grader.html.IndexPage;
import taba.grader.html.ReportPage;
import taba.grader.intake.Download;
import taba.grader.intake.Entry;
import taba.grader.model.Assignment;
import taba.grader.model.ClassResults;
import taba.grader.model.ClassResults.Fault;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.pool.Judge;
import taba.grader.results.ResultsFolder;
import taba.grader.results.StorageFailure;
import taba.grader.results.Timings;
import taba.grader.score.Scored;

/** One run over a class: grades what has no up-to-date report, then writes the scores. */
public final class ClassRun {
  private final Assignment assignment;
  private final Watcher watcher;
  private final Crew crew;
  private final Ledger ledger = new Ledger();

  public ClassRun(Assignment assignment, Function<Assignment, Judge> judges, Watcher watcher) {
    this.assignment = assignment;
    this.watcher = watcher;
    this.crew = new Crew(() -> judges.apply(assignment));
  }

  /** A failure on one submission becomes a fault in the results, and the others go on. */
  public Graded grade(Path source, Path out, int jobs) {
    long started = System.nanoTime();
    try (Inbox inbox = Inbox.of(source, out);
        Download download = inbox.open();
        ResultsFolder folder = ResultsFolder.open(out)) {
      Fingerprint fingerprint = new Fingerprint(assignment);
      List<Entry> pending = new ArrayList<>();
      for (Entry entry : download.entries()) {
        folder
            .current(entry.name(), () -> fingerprint.of(entry))
            .ifPresentOrElse(ledger::add, () -> pending.add(entry));
      }
      folder.beginClass();
      if (!pending.isEmpty()) {
        ReportPage pages = new ReportPage(Catalog.load(assignment.exerciseJars()));
        watcher.started(pending.size());
        crew.work(pending, jobs, (entry, bench) -> grade(entry, fingerprint, bench, pages, folder));
      }
      ClassResults results = ledger.results(assignment, download.notes(), folder.reported());
      Timings timings = new Timings(jobs, since(started), ledger.times());
      folder.finishClass(results, IndexPage.render(results), timings);
      return new Graded(results, download.entries().size() - pending.size());
    }
  }

  /** Ends the workers and stores no more. Any thread may call this. */
  public void cancel() {
    crew.cancel();
  }

  private void grade(
      Entry entry, Fingerprint fingerprint, Bench bench, ReportPage pages, ResultsFolder folder) {
    long started = System.nanoTime();
    try {
      Judge judge = bench.judge();
      // Taken first: if the file is replaced while it is read, the next run sees a change.
      String key = fingerprint.of(entry);
      Scored scored = Check.score(entry.read(), assignment, judge);
      String page = pages.render(scored.report(), scored.sources());
      // Ctrl-C reaches the workers too, and what a dying worker says is no verdict.
      crew.throwIfStopped();
      ledger.add(folder.store(key, scored.report(), page, scored.standing()));
    } catch (UsageException | StorageFailure everyonesTrouble) {
      throw everyonesTrouble;
    } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError failure) {
      crew.throwIfStopped();
      bench.dismiss();
      ledger.add(fault(entry, failure, Files.exists(folder.layout().report(entry.name()))));
    }
    ledger.took(entry.name(), since(started));
    watcher.advanced();
  }

  private static Fault fault(Entry entry, Throwable failure, boolean earlierReport) {
    String message =
        failure instanceof GraderFault ? String.valueOf(failure.getMessage()) : failure.toString();
    String kept = earlierReport ? " (The report of an earlier run is kept as it was.)" : "";
    return new Fault(entry.name(), entry.student(), message + kept);
  }

  private static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }
}
