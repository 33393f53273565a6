package taba.grader.cli;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.SubmissionReader;
import taba.grader.model.GraderFault;
import taba.grader.model.Submission;
import taba.grader.model.UsageException;
import taba.grader.report.terminal.SafeConsole;
import taba.grader.support.FileSnapshot;
import taba.grader.support.StorageException;

/**
 * The loop of {@code check --watch}: checks a submission again after each save of it or of an
 * exercise file. It polls, because the JDK's WatchService takes seconds on macOS, and hears nothing
 * on network and shared drives.
 */
final class WatchLoop {
  /** The time between two looks at the files. A save has ended once two looks agree. */
  private static final long POLL_MILLIS = 25;

  /** How long a file must stay missing or empty before that is taken to be meant. */
  private static final long HALF_SAVED_MILLIS = 500;

  /** A large folder is polled less often, so that polling takes a tenth of a processor at most. */
  private static final int REST_PER_SCAN = 9;

  private final Path submission;
  private final @Nullable String encoding;
  private final List<Path> exerciseFiles;
  private final @Nullable Path results;
  private final ToIntFunction<Submission> check;
  private long scanMillis;

  /** The check prints its report, and gives the exit code that it would have alone. */
  WatchLoop(
      Path submission,
      @Nullable String encoding,
      List<Path> exerciseFiles,
      @Nullable Path results,
      ToIntFunction<Submission> check) {
    this.submission = submission;
    this.encoding = encoding;
    this.exerciseFiles = exerciseFiles;
    this.results = results;
    this.check = check;
  }

  /** Runs until the thread is interrupted or the output is closed; gives the last exit code. */
  int run() {
    FileSnapshot seen = scan();
    // A failure of the first check, such as a mistyped path, ends the command.
    Submission checked = read();
    int code = check.applyAsInt(checked);
    sayWaiting();
    try {
      while (!System.out.checkError()) {
        FileSnapshot before = seen;
        seen = awaitSave(before);
        try {
          Submission saved = read();
          if (!seen.hasSavedSource(before) && checked != null && sameCode(saved, checked)) {
            continue;
          }
          sayChanged();
          checked = saved;
          code = check.applyAsInt(saved);
        } catch (UsageException | StorageException | GraderFault failure) {
          checked = null;
          code = ExitCodes.after(failure);
        }
        sayWaiting();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return code;
  }

  private Submission read() {
    return SubmissionReader.single(submission).read(encoding);
  }

  /** Waits until the files differ from these and have stopped changing. */
  private FileSnapshot awaitSave(FileSnapshot before) throws InterruptedException {
    FileSnapshot last = before;
    long quietMillis = 0;
    while (true) {
      long pause =
          last.equals(before) ? Math.max(POLL_MILLIS, REST_PER_SCAN * scanMillis) : POLL_MILLIS;
      Thread.sleep(pause);
      FileSnapshot now = scan();
      boolean quiet = now.equals(last);
      quietMillis = quiet ? quietMillis + pause : 0;
      if (quiet
          && !now.equals(before)
          && (quietMillis >= HALF_SAVED_MILLIS || !now.mayBeHalfSaved(before))) {
        return now;
      }
      last = now;
    }
  }

  private FileSnapshot scan() {
    long started = System.nanoTime();
    FileSnapshot snapshot = FileSnapshot.of(submission, results);
    for (Path file : exerciseFiles) {
      snapshot = snapshot.and(FileSnapshot.of(file, results));
    }
    scanMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
    return snapshot;
  }

  /** Other files may change at any time, such as one that this command's output is sent to. */
  private static boolean sameCode(Submission one, Submission other) {
    Map<String, byte[]> classes = one.code().classes();
    Map<String, byte[]> others = other.code().classes();
    return Objects.equals(one.unreadable(), other.unreadable())
        && one.code().sources().equals(other.code().sources())
        && classes.keySet().equals(others.keySet())
        && classes.keySet().stream()
            .allMatch(name -> Arrays.equals(classes.get(name), others.get(name)));
  }

  private static void sayChanged() {
    LocalTime now = LocalTime.now(ZoneId.systemDefault());
    SafeConsole.err().println("\n======== Changed at %tT ========\n".formatted(now));
  }

  private void sayWaiting() {
    SafeConsole.err()
        .println("\nWatching " + submission + ". Save a file to check again; Ctrl-C stops.");
  }
}
