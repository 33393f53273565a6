package taba.grader.intake.archive;

import java.io.IOException;
import taba.grader.support.IoErrorMessages;

/**
 * Thrown when a file cannot be used. The message completes a sentence that starts with its name.
 */
public final class UnreadableFileException extends IOException {
  private static final long serialVersionUID = 1L;

  public UnreadableFileException(String predicate) {
    super(predicate);
  }

  static UnreadableFileException encrypted() {
    return new UnreadableFileException("is encrypted: make the archive again without a password");
  }

  static UnreadableFileException unsupportedMethod() {
    return new UnreadableFileException(
        "uses an unsupported compression method: make an ordinary (Deflate) zip");
  }

  /** A sentence about the file. It leaves out this machine's paths, which reports must not hold. */
  public static String explain(String name, IOException e) {
    if (e instanceof UnreadableFileException) {
      return name + " " + e.getMessage() + ".";
    }
    return name + " cannot be read: " + IoErrorMessages.reasonWithoutPath(e) + ".";
  }
}
