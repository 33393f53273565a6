package taba.grader.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A whole class's work. Only names are held in memory; each entry is read when it is asked for. */
public final class BatchDownload implements Closeable {
  private final List<PackedSubmission> entries;
  private final List<String> notes;
  private final Closeable source;

  BatchDownload(List<PackedSubmission> entries, List<String> notes, Closeable source) {
    this.entries = List.copyOf(entries);
    this.notes = List.copyOf(notes);
    this.source = source;
  }

  /** In order of name. */
  public List<PackedSubmission> entries() {
    return entries;
  }

  /** What a person should know about the download as a whole. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
