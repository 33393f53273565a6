package taba.grader.export;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A file that is ready to be written.
 *
 * @param submissions how many submissions it carries
 */
record Upload(int submissions, Content content) {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  static Upload of(int submissions, byte[] bytes) {
    return new Upload(submissions, out -> out.write(bytes));
  }
}
