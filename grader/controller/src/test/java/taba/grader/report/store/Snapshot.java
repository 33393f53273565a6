package taba.grader.report.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The contents of a results folder, for comparing two of them. */
public final class Snapshot {
  private Snapshot() {}

  /** Every file but the timings, hidden ones too, so that a stray draft shows. */
  public static SortedMap<String, String> of(Path results) {
    SortedMap<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(results.toUri().relativize(file.toUri()).getPath(), Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    contents.remove("timings.json");
    return contents;
  }
}
