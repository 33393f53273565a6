package taba.grader.assignment;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Locale;
import taba.grader.model.Assignment;
import taba.grader.model.RunLimits;

/** Spells an assignment out as YAML, with no value left to a default that may change. */
final class AssignmentWriter {
  private AssignmentWriter() {}

  static String write(Assignment assignment) {
    StringBuilder out = new StringBuilder();
    line(out, "version", AssignmentKeys.VERSION);
    line(out, "title", quoted(assignment.title()));
    line(out, "seed", assignment.seed());
    line(out, "feedback", assignment.feedback().name().toLowerCase(Locale.ROOT));
    if (!assignment.exerciseJars().isEmpty()) {
      line(
          out,
          "exerciseJars",
          assignment.exerciseJars().stream()
              .map(Path::getFileName)
              .map(name -> quoted(String.valueOf(name)))
              .collect(joining(", ", "[", "]")));
    }
    RunLimits limits = assignment.limits();
    out.append("limits:\n");
    line(out, "  trials", limits.trials());
    line(out, "  steps", limits.steps());
    line(out, "  depth", limits.depth());
    line(out, "  memoryMegabytes", limits.memoryMegabytes());
    line(out, "  seconds", limits.seconds());
    out.append("exercises:\n");
    for (Assignment.Task task : assignment.tasks()) {
      line(out, "  - id", quoted(task.id()));
      line(out, "    points", task.points().toPlainString());
      line(out, "    rejectedCredit", task.rejectedCredit().toPlainString());
      if (task.style() != null) {
        line(out, "    style", task.style().id());
      }
    }
    return out.toString();
  }

  private static void line(StringBuilder out, String key, Object value) {
    out.append(key).append(": ").append(value).append('\n');
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if ((c >= ' ' && c <= '~') || Character.isLetter(c)) {
        out.append(c);
      } else {
        out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      }
    }
    return out.append('"').toString();
  }
}
