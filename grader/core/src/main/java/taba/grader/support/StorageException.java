package taba.grader.support;

import java.io.IOException;
import java.nio.file.Path;

/** Thrown when the results folder cannot be written, as when the disk is full. It ends the run. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StorageException(Path file, IOException cause) {
    super(
        "Cannot write "
            + file
            + ": "
            + IoErrorMessages.reason(cause)
            + ". The finished reports are kept. Fix the cause and run the same command again.",
        cause);
  }
}
