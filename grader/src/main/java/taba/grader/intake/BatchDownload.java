package taba.grader.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * The submissions of one batch. Only their names are in memory; each is read on demand.
 *
 * @param entries in order of name
 * @param notes for the instructor, about the download as a whole
 * @param source the open zip, if there is one
 */
public record BatchDownload(List<PackedSubmission> entries, List<String> notes, Closeable source)
    implements Closeable {
  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
