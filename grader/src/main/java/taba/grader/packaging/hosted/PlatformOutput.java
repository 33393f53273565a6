package taba.grader.packaging.hosted;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import taba.grader.model.UsageException;

/** Writes a file that a platform will read, so that it is never there by halves. */
public final class PlatformOutput {
  private PlatformOutput() {}

  public static void write(Path file, byte[] content) {
    if (Files.isDirectory(file)) {
      throw new UsageException(file + " is a folder. --out names the file to write.");
    }
    Path draft = file.toAbsolutePath().resolveSibling(".taba-" + UUID.randomUUID());
    try {
      Files.createDirectories(draft.getParent());
      try {
        Files.write(draft, content, CREATE_NEW);
        Files.move(draft, file, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UsageException(file + " cannot be written: " + e, e);
    }
  }
}
