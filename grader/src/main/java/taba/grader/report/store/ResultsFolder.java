package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.SubmissionReport;
import taba.grader.model.UsageException;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.IoErrorMessages;
import taba.grader.support.StorageException;

/** A results folder, held by one run. Several threads may store different submissions at once. */
public final class ResultsFolder implements AutoCloseable {
  private final ResultsPaths layout;
  private final FileChannel lock;
  private final ScoreInterner marks = new ScoreInterner();

  private ResultsFolder(ResultsPaths layout, FileChannel lock) throws IOException {
    this.layout = layout;
    this.lock = lock;
    try {
      try (DirectoryStream<Path> leftovers =
          Files.newDirectoryStream(Files.createDirectories(layout.drafts()))) {
        for (Path leftover : leftovers) {
          Files.delete(leftover);
        }
      }
      Files.createDirectories(layout.reports());
      Files.createDirectories(layout.receipts());
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** Makes the folder if need be; a usage error if it is in use or cannot be written. */
  public static ResultsFolder open(Path root) {
    ResultsPaths layout = new ResultsPaths(root);
    try {
      return new ResultsFolder(layout, FolderLock.on(layout));
    } catch (IOException e) {
      throw new UsageException(
          "The results cannot be written to " + root + ": " + IoErrorMessages.reason(e) + ".", e);
    }
  }

  public ResultsPaths layout() {
    return layout;
  }

  /** What was stored under this key, if its files are still as they were written. */
  public Optional<SubmissionScore> current(String submission, Supplier<String> key) {
    // A key means reading the submission, which a first run leaves to its several threads.
    return Files.exists(layout.receipt(submission))
        ? CacheEntry.redeem(layout, submission, key.get()).map(marks::shared)
        : Optional.empty();
  }

  /** Until {@link #finishClass}, readers are told that the scores are not to be used. */
  public void beginClass() {
    write(layout.unfinished(), new byte[0]);
    delete(layout.checksOnly());
  }

  /**
   * Stores one of the class. The receipt comes last, so work cut short is done again.
   *
   * @param key stands for everything that the report depends on
   * @return an equal standing that takes less memory
   */
  public SubmissionScore store(
      String key, SubmissionReport report, String page, SubmissionScore standing) {
    byte[] json = ReportJson.bytes(report);
    byte[] html = page.getBytes(UTF_8);
    store(report.submission(), json, html);
    write(layout.receipt(report.submission()), CacheEntry.of(key, standing, json, html));
    return marks.shared(standing);
  }

  void store(String submission, byte[] json, byte[] html) {
    write(layout.page(submission), html);
    write(layout.report(submission), json);
  }

  public void finishClass(BatchResults results, String overview, RunTimings timings) {
    write(layout.overview(), out -> encode(overview, out));
    write(layout.timings(), JsonOut.bytes(timings, RunTimings::write));
    storeScores(results);
    delete(layout.unfinished());
  }

  /** Piece by piece: the overview of a large class would not fit in the heap a second time. */
  private static void encode(String text, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    writer.write(text);
    writer.flush();
  }

  void storeScores(BatchResults results) {
    write(layout.scores(), out -> JsonOut.write(out, results, ScoresJson::write));
  }

  void markChecksOnly() {
    write(layout.checksOnly(), new byte[0]);
  }

  /** The submissions that have a report, from whichever run. */
  public SortedSet<String> reported() {
    SortedSet<String> names = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(layout.reports())) {
      for (Path file : files) {
        // macOS may hand a name back decomposed, and leaves ._ files on foreign disks.
        String name = Normalizer.normalize(ResultsPaths.name(file), Normalizer.Form.NFC);
        if (name.endsWith(".json") && !name.startsWith("._")) {
          names.add(name.substring(0, name.length() - ".json".length()));
        }
      }
    } catch (IOException e) {
      throw new StorageException(layout.reports(), e);
    }
    return names;
  }

  private void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  void write(Path file, AtomicFileWriter.Content content) {
    try {
      AtomicFileWriter.write(file, layout.drafts(), content);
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
    try {
      lock.close();
    } catch (IOException e) {
      throw new StorageException(layout.lock(), e);
    }
  }
}
