package taba.grader.assignment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import taba.grader.model.UsageException;

/** Collects the errors in an assignment file, so that one run reports them all. */
final class ErrorCollector {
  private record LineError(int line, String message) {}

  private final String file;
  private final List<LineError> errors = new ArrayList<>();

  ErrorCollector(String file) {
    this.file = file;
  }

  void add(int line, String message) {
    errors.add(new LineError(line, message));
  }

  /** Records an error that stops the reading, and returns the exception to throw. */
  UsageException fatal(int line, String message) {
    add(line, message);
    return toException();
  }

  void throwIfAny() {
    if (!errors.isEmpty()) {
      throw toException();
    }
  }

  UsageException toException() {
    return new UsageException(
        errors.stream()
            .distinct()
            .sorted(Comparator.comparingInt(LineError::line))
            .map(one -> file + ", line " + one.line + ": " + one.message)
            .collect(joining("\n")));
  }
}
