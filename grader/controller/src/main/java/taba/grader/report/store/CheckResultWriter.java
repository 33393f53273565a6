package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.SubmissionReport;
import taba.grader.model.UsageException;

/** Stores the result of one check, and leaves alone any batch that was graded into the folder. */
public final class CheckResultWriter {
  private final ResultsFolder folder;
  private final ResultsPaths paths;
  private final boolean besideBatch;

  /** A usage error if the submission's report would replace one of a batch. */
  public CheckResultWriter(ResultsFolder folder, String submission) {
    this.folder = folder;
    this.paths = folder.paths();

    this.besideBatch =
        Files.exists(paths.unfinished())
            || (Files.exists(paths.scores()) && !Files.exists(paths.checksOnly()));
    if (besideBatch && isInBatch(submission)) {
      throw new UsageException(
          ("%s holds the results of a class, and this check would replace the report of %s."
                  + " Choose another --out, or update the class with `taba grade`.")
              .formatted(paths.root(), submission));
    }
    folder.refuseForeignReport(submission);
  }

  private boolean isInBatch(String submission) {
    BatchResults results = ResultsReader.scores(paths.root());
    return results.submissions().stream().anyMatch(s -> s.submission().equalsIgnoreCase(submission))
        || results.faults().stream().anyMatch(f -> f.submission().equalsIgnoreCase(submission));
  }

  /** Whether the folder's scores are a batch's, and so leave this submission out. */
  public boolean besideBatch() {
    return besideBatch;
  }

  public void store(SubmissionReport report, String page, SubmissionScore scores) {
    folder.store(report.submission(), ReportJson.bytes(report), page.getBytes(UTF_8));
    if (!besideBatch) {
      List<SubmissionScore> all = new ArrayList<>(earlierChecks(report, scores));
      all.add(scores);
      all.sort(Comparator.comparing(SubmissionScore::submission));
      folder.markChecksOnly();
      folder.storeScores(
          new BatchResults(report.title(), report.seed(), all, List.of(), List.of()));
    }
  }

  /** Other submissions checked into this folder stay listed if their assignment was the same. */
  private List<SubmissionScore> earlierChecks(SubmissionReport report, SubmissionScore scores) {
    BatchResults earlier;
    try {
      earlier = ResultsReader.scores(paths.root());
    } catch (UsageException noneOrDamaged) {
      return List.of();
    }
    boolean alike = earlier.title().equals(report.title()) && earlier.seed() == report.seed();
    return earlier.submissions().stream()
        .filter(other -> alike && tasks(other).equals(tasks(scores)))
        .filter(other -> !other.submission().equals(scores.submission()))
        .toList();
  }

  private static List<String> tasks(SubmissionScore scores) {
    return scores.exercises().stream().map(score -> score.id() + " " + score.maxScore()).toList();
  }
}
