package taba.grader.assignment;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import taba.grader.model.Assignment;
import taba.grader.model.RunLimits;

/** Writes an assignment as YAML. Every value is written, since a default may change. */
final class AssignmentWriter extends Representer {
  /** Text from the user. It is always quoted, or it might be read back as a typing error. */
  private record QuotedText(String text) {}

  private AssignmentWriter(DumperOptions options) {
    super(options);
    representers.put(
        QuotedText.class,
        data -> representScalar(Tag.STR, ((QuotedText) data).text(), ScalarStyle.DOUBLE_QUOTED));
    representers.put(
        QuotedText[].class,
        data -> representSequence(Tag.SEQ, List.of((QuotedText[]) data), FlowStyle.FLOW));
    representers.put(BigDecimal.class, data -> number((BigDecimal) data));
  }

  static String write(Assignment assignment) {
    Map<String, Object> top = new LinkedHashMap<>();
    top.put("version", AssignmentKeys.VERSION);
    top.put("title", new QuotedText(assignment.title()));
    top.put("seed", assignment.seed());
    top.put("feedback", assignment.feedback().name().toLowerCase(Locale.ROOT));
    if (assignment.javaRelease() != null) {
      top.put("javaRelease", assignment.javaRelease());
    }
    if (assignment.encoding() != null) {
      top.put("encoding", assignment.encoding());
    }
    if (!assignment.exerciseJars().isEmpty()) {
      top.put(
          "exerciseJars",
          assignment.exerciseJars().stream()
              .map(jar -> new QuotedText(String.valueOf(jar.getFileName())))
              .toArray(QuotedText[]::new));
    }
    top.put("limits", limits(assignment.limits()));
    top.put("exercises", assignment.tasks().stream().map(AssignmentWriter::task).toList());
    DumperOptions options = new DumperOptions();
    options.setDefaultFlowStyle(FlowStyle.BLOCK);
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    return new Yaml(new AssignmentWriter(options), options).dump(top);
  }

  private static Map<String, Object> limits(RunLimits limits) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("trials", limits.trials());
    fields.put("steps", limits.steps());
    fields.put("depth", limits.depth());
    fields.put("memoryMegabytes", limits.memoryMegabytes());
    fields.put("seconds", limits.seconds());
    return fields;
  }

  private static Map<String, Object> task(Assignment.Task task) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", new QuotedText(task.id()));
    fields.put("points", task.points());
    fields.put("rejectedCredit", task.rejectedCredit());
    if (task.style() != null) {
      fields.put("style", task.style().id());
    }
    return fields;
  }

  private Node number(BigDecimal value) {
    return representScalar(value.scale() > 0 ? Tag.FLOAT : Tag.INT, value.toPlainString());
  }
}
