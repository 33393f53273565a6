package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.SubmissionReport;
import taba.grader.model.UsageException;
import taba.grader.report.review.Exhibits;
import taba.grader.report.review.StoredWork;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.IoErrorMessages;
import taba.grader.support.LockFile;
import taba.grader.support.StorageException;

/** A results folder, held by one run. Several threads may store different submissions at once. */
public final class ResultsFolder implements AutoCloseable {
  private final ResultsPaths paths;
  private final LockFile lock;

  private ResultsFolder(ResultsPaths paths, LockFile lock) throws IOException {
    this.paths = paths;
    this.lock = lock;
    try {
      try (DirectoryStream<Path> leftovers =
          Files.newDirectoryStream(Files.createDirectories(paths.drafts()))) {
        for (Path leftover : leftovers) {
          Files.delete(leftover);
        }
      }
      Files.createDirectories(paths.reports());
      Files.createDirectories(paths.cache());
      Files.createDirectories(paths.works());
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** Makes the folder if need be; a usage error if it is in use or cannot be written. */
  public static ResultsFolder open(Path root) {
    ResultsPaths paths = new ResultsPaths(root);
    try {
      return new ResultsFolder(paths, FolderLock.acquire(paths));
    } catch (IOException e) {
      throw new UsageException(
          "The results cannot be written to " + root + ": " + IoErrorMessages.reason(e) + ".", e);
    }
  }

  public ResultsPaths paths() {
    return paths;
  }

  /** The scores stored under this key, if the files are still as they were written. */
  public Optional<SubmissionScore> cached(String submission, String key) {
    return CacheEntry.load(paths, submission, key);
  }

  /** A usage error if the submission's report would replace a file that taba did not write. */
  public void refuseForeignReport(String submission) {
    refuseUnless(paths.report(submission), "\"schemaVersion\"", "\"graderVersion\"");
    refuseUnless(paths.page(submission), "<!DOCTYPE html>", "<footer>Graded by taba ");
  }

  private static void refuseUnless(Path file, String... marks) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) > 0) {
        String text = new String(Files.readAllBytes(file), UTF_8);
        if (!Arrays.stream(marks).allMatch(text::contains)) {
          throw new UsageException(
              file
                  + " was not written by taba, and would be overwritten. Move it, or choose another --out.");
        }
      }
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
  }

  /** Until {@link #finishBatch}, readers are told that the scores are not to be used. */
  public void beginBatch() {
    write(paths.unfinished(), new byte[0]);
    delete(paths.checksOnly());
  }

  /**
   * Stores one submission of the batch. The cache entry comes last, so work cut short is done
   * again.
   *
   * @param key stands for everything that the report depends on
   */
  public void store(String key, SubmissionReport report, String page, SubmissionScore scores) {
    byte[] json = ReportJson.bytes(report);
    byte[] html = page.getBytes(UTF_8);
    store(report.submission(), json, html);
    write(paths.cacheEntry(report.submission()), CacheEntry.of(key, scores, json, html));
  }

  void store(String submission, byte[] json, byte[] html) {
    write(paths.page(submission), html);
    write(paths.report(submission), json);
  }

  /** Rewrites a stored report and page to show other final scores. Nothing is graded again. */
  public void amend(SubmissionScore scores, UnaryOperator<String> page) {
    String name = scores.submission();
    try {
      Optional<String> key = CacheEntry.key(paths, name);
      byte[] json = ReportJson.amended(Files.readAllBytes(paths.report(name)), scores);
      byte[] html = page.apply(Files.readString(paths.page(name))).getBytes(UTF_8);
      store(name, json, html);
      key.ifPresent(k -> write(paths.cacheEntry(name), CacheEntry.of(k, scores, json, html)));
    } catch (IOException e) {
      throw new StorageException(paths.report(name), e);
    }
  }

  public void storeWork(String submission, StoredWork work) {
    write(paths.work(submission), out -> ResultsMapper.MAPPER.writeValue(out, work));
  }

  /** What {@link #storeWork} stored, unless it is missing or damaged. */
  public Optional<StoredWork> work(String submission) {
    return read(paths.work(submission), StoredWork.class);
  }

  public void storeExhibits(Exhibits exhibits) {
    write(paths.exhibits(), out -> ResultsMapper.MAPPER.writeValue(out, exhibits));
  }

  /** The code that the last overview showed; without it, only the flags of these results. */
  public Exhibits exhibits(BatchResults results) {
    return read(paths.exhibits(), Exhibits.class).orElseGet(() -> Exhibits.withoutCode(results));
  }

  private static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return Optional.ofNullable(ResultsMapper.MAPPER.readValue(Files.readAllBytes(file), type));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** What {@link #storePolicy} stored in an earlier run. */
  public <T> Optional<T> policy(Class<T> type) {
    return ResultsReader.policy(paths, type);
  }

  public void storePolicy(Record policy) {
    write(paths.policy(), ResultsMapper.bytes(policy));
  }

  /** Each submission's total in the last batch that finished here. */
  public Map<String, BigDecimal> previousTotals() {
    return ResultsReader.lastScores(paths.root())
        .filter(last -> !Files.exists(paths.checksOnly()))
        .stream()
        .flatMap(last -> last.submissions().stream())
        .collect(toMap(SubmissionScore::submission, SubmissionScore::score, (first, last) -> last));
  }

  public void finishBatch(
      BatchResults results, AtomicFileWriter.Content overview, RunTimings timings) {
    write(paths.timings(), ResultsMapper.bytes(timings));
    finishBatch(results, overview);
  }

  public void finishBatch(BatchResults results, AtomicFileWriter.Content overview) {
    write(paths.overview(), overview);
    storeScores(results);
    delete(paths.unfinished());
  }

  void storeScores(BatchResults results) {
    write(paths.scores(), out -> ResultsMapper.write(out, results));
  }

  void markChecksOnly() {
    write(paths.checksOnly(), new byte[0]);
  }

  /** The submissions that have a report, from whichever run. */
  public SortedSet<String> reported() {
    SortedSet<String> names = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(paths.reports())) {
      for (Path file : files) {
        // macOS may hand a name back decomposed, and leaves ._ files on foreign disks.
        String name = Normalizer.normalize(ResultsPaths.name(file), Normalizer.Form.NFC);
        if (name.endsWith(".json") && !name.startsWith("._")) {
          names.add(name.substring(0, name.length() - ".json".length()));
        }
      }
    } catch (IOException e) {
      throw new StorageException(paths.reports(), e);
    }
    return names;
  }

  private void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  void write(Path file, AtomicFileWriter.Content content) {
    try {
      AtomicFileWriter.write(file, paths.drafts(), content);
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
  }

  @Override
  public void close() {
    lock.close();
  }
}
