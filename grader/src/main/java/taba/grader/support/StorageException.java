package taba.grader.support;

import java.io.IOException;
import java.nio.file.Path;

/** The results folder stopped taking files, as when the disk is full. The run has to end. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StorageException(Path file, IOException cause) {
    super(
        "Cannot write "
            + file
            + ": "
            + IoErrorMessages.reason(cause)
            + ". The finished reports are safe; put that right and run the same command again.",
        cause);
  }
}
