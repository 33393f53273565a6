package taba.grader.intake.archive;

import java.io.IOException;
import java.io.InputStream;

/** A file of a submission that has not been read yet. */
public interface SubmissionFile {
  /** Its path in the archive that holds it, or else in the submission. */
  String path();

  /** Its size once unpacked, as declared. */
  long size() throws IOException;

  InputStream open() throws IOException;

  /** Whether its content is unpacked already, so that reading it allocates nothing. */
  default boolean isInMemory() {
    return false;
  }

  /** Reads the whole file, but never more than the {@link #size} that the caller has checked. */
  default byte[] read() throws IOException {
    byte[] bytes = new byte[Math.toIntExact(size())];
    try (InputStream in = open()) {
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
        throw new UnreadableFileException("is damaged: its size differs from the declared size");
      }
    }
    return bytes;
  }
}
