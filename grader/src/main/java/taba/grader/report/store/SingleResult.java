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

/** Stores the outcome of one check, without touching a class that was graded into the folder. */
public final class SingleResult {
  private final ResultsFolder folder;
  private final ResultsPaths layout;
  private final boolean besideClass;

  /** A usage error if the submission's report would replace one of a class. */
  public SingleResult(ResultsFolder folder, String submission) {
    this.folder = folder;
    this.layout = folder.layout();
    this.besideClass =
        Files.exists(layout.unfinished())
            || (Files.exists(layout.scores()) && !Files.exists(layout.checksOnly()));
    if (besideClass && isInClass(submission)) {
      throw new UsageException(
          ("%s holds the results of a class, and this check would replace the report of %s."
                  + " Choose another --out, or update the class with `taba grade`.")
              .formatted(layout.root(), submission));
    }
  }

  private boolean isInClass(String submission) {
    BatchResults results = ResultsReader.scores(layout.root());
    return results.standings().stream().anyMatch(s -> s.submission().equalsIgnoreCase(submission))
        || results.faults().stream().anyMatch(f -> f.submission().equalsIgnoreCase(submission));
  }

  /** Whether the folder's scores are a class's, and so leave this submission out. */
  public boolean besideClass() {
    return besideClass;
  }

  public void store(SubmissionReport report, String page, SubmissionScore standing) {
    folder.store(report.submission(), ReportJson.bytes(report), page.getBytes(UTF_8));
    if (!besideClass) {
      List<SubmissionScore> standings = new ArrayList<>(earlierChecks(report, standing));
      standings.add(standing);
      standings.sort(Comparator.comparing(SubmissionScore::submission));
      folder.markChecksOnly();
      folder.storeScores(
          new BatchResults(report.title(), report.seed(), standings, List.of(), List.of()));
    }
  }

  /** Other submissions checked into this folder stay listed if they were asked the same. */
  private List<SubmissionScore> earlierChecks(SubmissionReport report, SubmissionScore standing) {
    BatchResults earlier;
    try {
      earlier = ResultsReader.scores(layout.root());
    } catch (UsageException noneOrDamaged) {
      return List.of();
    }
    boolean alike = earlier.title().equals(report.title()) && earlier.seed() == report.seed();
    return earlier.standings().stream()
        .filter(other -> alike && asked(other).equals(asked(standing)))
        .filter(other -> !other.submission().equals(standing.submission()))
        .toList();
  }

  private static List<String> asked(SubmissionScore standing) {
    return standing.exercises().stream().map(mark -> mark.id() + " " + mark.maxScore()).toList();
  }
}
