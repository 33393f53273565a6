package taba.grader.support;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** Writes each file aside and then renames it, so that it is either whole or as it was. */
public final class AtomicFileWriter {
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final AtomicLong count = new AtomicLong();

  /** Clears away what a killed run left. The caller holds the lock. */
  public AtomicFileWriter(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder)) {
      for (Path leftover : leftovers) {
        Files.delete(leftover);
      }
    }
  }

  public void write(Path target, byte[] bytes) {
    write(target, out -> out.write(bytes));
  }

  public void write(Path target, Content content) {
    Path draft = folder.resolve(Long.toString(count.incrementAndGet()));
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        content.writeTo(out);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } catch (IOException e) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw new StorageException(target, e);
    }
  }
}
