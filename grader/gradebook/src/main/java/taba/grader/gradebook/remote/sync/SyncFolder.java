package taba.grader.gradebook.remote.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.gradebook.remote.Participant;
import taba.grader.model.UsageException;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.LockFile;
import taba.grader.support.StorageException;

/** The folder {@code sync} in a results folder. It belongs to one assignment and to one run. */
public final class SyncFolder implements AutoCloseable {
  private final Path root;
  private final LockFile lock;

  /** A usage error if another run has the folder, or if it is another assignment's. */
  public SyncFolder(Path results, AssignmentPage page) {
    root = results.resolve("sync");
    try {
      lock =
          new LockFile(
              Files.createDirectories(root).resolve("lock"),
              "Another run of taba sync is using " + root + ". Wait for it.");
      try {
        claim(page.url());
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw new StorageException(root, e);
    }
  }

  private void claim(String url) throws IOException {
    Path file = root.resolve("assignment.txt");
    if (!Files.exists(file)) {
      AtomicFileWriter.write(file, out -> out.write((url + "\n").getBytes(UTF_8)));
    }
    String owner = Files.readString(file).strip();
    if (!owner.equals(url)) {
      throw new UsageException(
          "%s holds the results of %s. Choose another --out.".formatted(root.getParent(), owner));
    }
  }

  /** The files that a student handed in. */
  public Path submission(Participant participant) {
    return root.resolve("submissions").resolve(participant.name());
  }

  /** The record of what was sent and what it replaced. */
  public Path journal() {
    return root.resolve("sent.jsonl");
  }

  /** Says which version of the work a submission's folder holds in full. */
  Path receipt(Participant participant) {
    return root.resolve("fetched").resolve(participant.name() + ".txt");
  }

  Path names() {
    return root.resolve("names.json");
  }

  Path partial() {
    return root.resolve("partial");
  }

  /** A new folder for a student's feedback files that are about to be replaced. */
  Path newBackup(Participant participant) throws IOException {
    Path replaced = Files.createDirectories(root.resolve("replaced"));
    return Files.createTempDirectory(replaced, participant.name() + "-");
  }

  String relative(Path file) {
    return root.relativize(file).toString().replace('\\', '/');
  }

  @Override
  public void close() {
    lock.close();
  }
}
