package taba.grader.packaging.hosted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.model.UsageException;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.IoErrorMessages;

/** Writes a bundle or a results file atomically, so that a platform never reads half of one. */
public final class PlatformOutput {
  private PlatformOutput() {}

  public static void write(Path file, byte[] content) {
    if (Files.isDirectory(file)) {
      throw new UsageException(file + " is a folder. --out names the file to write.");
    }
    try {
      AtomicFileWriter.write(file, out -> out.write(content));
    } catch (IOException e) {
      throw new UsageException(file + " cannot be written: " + IoErrorMessages.reason(e), e);
    }
  }
}
