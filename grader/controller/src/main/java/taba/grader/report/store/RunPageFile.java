package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.model.UsageException;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.IoErrorMessages;

/** The file that {@code taba trace --out} writes. It replaces only an earlier page of a run. */
public final class RunPageFile {
  private final Path file;

  /** A usage error if the path is no page's, or there is a file that lacks the mark of one. */
  public RunPageFile(Path file, String mark) {
    this.file = file;
    if (Files.isDirectory(file) || !file.toString().matches("(?is).*\\.html?")) {
      throw new UsageException(
          "The run is written as one page, so --out takes a file such as run.html, not "
              + file
              + ".");
    }
    try {
      if (Files.exists(file)
          && Files.size(file) > 0
          && !new String(Files.readAllBytes(file), UTF_8).contains(mark)) {
        throw new UsageException(
            file + " is not the page of a run, and would be overwritten. Choose another --out.");
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  public void write(String page) {
    try {
      AtomicFileWriter.write(file, out -> out.write(page.getBytes(UTF_8)));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private UsageException unwritable(IOException cause) {
    return new UsageException(
        "The page cannot be written to " + file + ": " + IoErrorMessages.reason(cause) + ".",
        cause);
  }
}
