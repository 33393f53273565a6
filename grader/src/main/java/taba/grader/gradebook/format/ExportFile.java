package taba.grader.gradebook.format;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A file that is ready to be written.
 *
 * @param submissions how many submissions it carries
 */
public record ExportFile(int submissions, Content content) {
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static ExportFile of(int submissions, byte[] bytes) {
    return new ExportFile(submissions, out -> out.write(bytes));
  }
}
