package taba.grader.gradebook.format;

import taba.grader.support.AtomicFileWriter;

/**
 * An export file that is ready to be written.
 *
 * @param submissions how many submissions it carries
 */
public record ExportFile(int submissions, AtomicFileWriter.Content content) {

  public static ExportFile of(int submissions, byte[] bytes) {
    return new ExportFile(submissions, out -> out.write(bytes));
  }
}
