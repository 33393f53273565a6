package taba.grader.assignment.statement;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment.Task;
import taba.grader.support.Numbers;
import taba.spi.Exercise;

/** Formats an exercise's full statement as plain text. */
public final class ExerciseStatement {
  private static final String INDENT = "  ";

  private ExerciseStatement() {}

  /** The statement, signature, examples, rules and budget, without a final line break. */
  public static String of(Exercise<?> exercise, Task task) {
    Method method = ExerciseCatalog.method(exercise);
    List<String> lines = new ArrayList<>();
    String section = exercise.section().isEmpty() ? "" : " (" + exercise.section() + ")";
    lines.add(exercise.id() + ": " + exercise.title() + section);
    lines.add("");
    lines.addAll(TextWrapper.ofMarkdown(exercise.statement()));
    lines.add("");
    lines.add("Implement " + exercise.type().getCanonicalName());
    lines.add(member(exercise, MethodSignature.of(method, new JavaTypeNames())));
    List<String> types = NestedTypes.of(exercise.type(), method);
    if (!types.isEmpty()) {
      lines.addAll(List.of("", "It declares"));
      types.forEach(line -> lines.add(member(exercise, line)));
    }
    lines.add("");
    lines.add("Examples");
    WorkedExample.of(exercise).forEach(example -> lines.add(INDENT + example));
    lines.add("");
    lines.add("Rules");
    for (String rule : RuleDescriptions.of(exercise, task)) {
      lines.addAll(TextWrapper.wrap(INDENT + "- ", rule));
    }
    lines.add("");
    lines.add(worth(task));
    return String.join("\n", lines);
  }

  /** A class that implements the interface can name its nested types without it. */
  private static String member(Exercise<?> exercise, String line) {
    return INDENT
        + line.replaceAll("\\b" + Pattern.quote(exercise.type().getSimpleName() + "."), "");
  }

  private static String worth(Task task) {
    String points = "Points: " + Numbers.plain(task.points());
    if (task.rejectedCredit().signum() == 0) {
      return points;
    }
    String percent = Numbers.plain(task.rejectedCredit().movePointRight(2));
    return points + " (" + percent + "% of them for right answers that break a rule)";
  }
}
