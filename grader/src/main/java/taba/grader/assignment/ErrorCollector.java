package taba.grader.assignment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import taba.grader.model.UsageException;

/** Gathers what is wrong with a file, so that one run reports it all. */
final class ErrorCollector {
  private record Noted(int line, String message) {}

  private final String file;
  private final List<Noted> noted = new ArrayList<>();

  ErrorCollector(String file) {
    this.file = file;
  }

  void add(int line, String message) {
    noted.add(new Noted(line, message));
  }

  /** For a mistake that reading cannot go past. */
  UsageException fatal(int line, String message) {
    add(line, message);
    return all();
  }

  void throwIfAny() {
    if (!noted.isEmpty()) {
      throw all();
    }
  }

  UsageException all() {
    return new UsageException(
        noted.stream()
            .distinct()
            .sorted(Comparator.comparingInt(Noted::line))
            .map(one -> file + ", line " + one.line + ": " + one.message)
            .collect(joining("\n")));
  }
}
