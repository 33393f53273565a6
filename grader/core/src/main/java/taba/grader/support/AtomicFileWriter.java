package taba.grader.support;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file under a temporary name and renames it, so that no reader sees half of it. */
public final class AtomicFileWriter {
  /** What to write. The stream is buffered, and is closed by the writer. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFileWriter() {}

  /** Makes the target's folder if need be, and puts the temporary file there. */
  public static void write(Path target, Content content) throws IOException {
    write(target, Files.createDirectories(target.toAbsolutePath().resolveSibling("")), content);
  }

  /** Puts the temporary file in {@code drafts}, a folder on the target's file system. */
  public static void write(Path target, Path drafts, Content content) throws IOException {
    Path draft =
        drafts.resolve(".taba-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    OutputStream file = Files.newOutputStream(draft, CREATE_NEW);
    try {
      try (OutputStream out = new BufferedOutputStream(file)) {
        content.writeTo(out);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } catch (IOException | RuntimeException e) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }
}
