package taba.grader.statement;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import taba.grader.catalog.Catalog;
import taba.grader.model.Assignment.Task;
import taba.spi.Exercise;

/** All that a student is told about one exercise, as plain text. */
public final class Statement {
  private static final String INDENT = "  ";

  private Statement() {}

  /** The statement, signature, examples, rules and budget, without a final line break. */
  public static String of(Exercise<?> exercise, Task task) {
    Method method = Catalog.method(exercise);
    List<String> lines = new ArrayList<>();
    lines.add(exercise.id() + ": " + exercise.title() + " (" + exercise.section() + ")");
    lines.add("");
    lines.addAll(Prose.ofMarkdown(exercise.statement()));
    lines.add("");
    lines.add("Implement " + exercise.type().getCanonicalName());
    lines.add(INDENT + Signature.of(method, new JavaNames()));
    lines.add("");
    lines.add("Examples");
    Example.of(exercise).forEach(example -> lines.add(INDENT + example));
    lines.add("");
    lines.add("Rules");
    for (String rule : Rules.of(exercise, task)) {
      lines.addAll(Prose.wrap(INDENT + "- ", rule));
    }
    lines.add("");
    lines.add(worth(task));
    return String.join("\n", lines);
  }

  private static String worth(Task task) {
    String points = "Points: " + task.points().stripTrailingZeros().toPlainString();
    if (task.rejectedCredit().signum() == 0) {
      return points;
    }
    String percent = task.rejectedCredit().movePointRight(2).stripTrailingZeros().toPlainString();
    return points + " (" + percent + "% of them for right answers that break a rule)";
  }
}
