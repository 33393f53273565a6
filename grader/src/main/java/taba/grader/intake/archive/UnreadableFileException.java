package taba.grader.intake.archive;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** One file cannot be used. The message completes a sentence that starts with the file's name. */
public final class UnreadableFileException extends IOException {
  private static final long serialVersionUID = 1L;

  public UnreadableFileException(String predicate) {
    super(predicate);
  }

  /** A sentence about the file. It leaves out this machine's paths, which reports must not hold. */
  public static String explain(String name, IOException e) {
    if (e instanceof UnreadableFileException) {
      return name + " " + e.getMessage() + ".";
    }
    return name + " cannot be read: " + reason(e) + ".";
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
