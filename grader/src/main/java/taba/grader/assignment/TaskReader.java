package taba.grader.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Task;
import taba.grader.model.UsageException;
import taba.spi.Style;

/** Reads which exercises are assigned, and on what terms. */
final class TaskReader {
  private static final int MAX_POINTS = 1_000_000;
  private static final List<String> STYLES =
      Stream.concat(Arrays.stream(Style.values()).map(Style::id), Stream.of("any")).toList();

  private final ExerciseCatalog catalog;
  private final Task usual;
  private final Map<String, Integer> lines = new HashMap<>();

  private TaskReader(ExerciseCatalog catalog, Task usual) {
    this.catalog = catalog;
    this.usual = usual;
  }

  static List<Task> read(ConfigMapping top, ExerciseCatalog catalog) {
    Task usual = amended(new Task("", Assignment.DEFAULT_POINTS, BigDecimal.ZERO, null), top);
    TaskReader tasks = new TaskReader(catalog, usual);
    return top.get("exercises")
        .filter(
            value -> !(value.node() instanceof ConfigNode.Scalar word && word.text().equals("all")))
        .map(tasks::listed)
        .orElseGet(() -> catalog.ids().stream().map(id -> named(id, usual)).toList());
  }

  private List<Task> listed(ConfigValue exercises) {
    Optional<List<ConfigValue>> items = exercises.items();
    if (items.isPresent() && items.get().isEmpty()) {
      exercises.wrong("exercises is empty. List at least one, or remove the key to assign all.");
    }
    List<Task> tasks = new ArrayList<>();
    for (ConfigValue item : items.orElse(List.of())) {
      task(new ConfigValue("An exercise", item.node(), item.mistakes())).ifPresent(tasks::add);
    }
    return List.copyOf(tasks);
  }

  private Optional<Task> task(ConfigValue item) {
    if (!(item.node() instanceof ConfigNode.Mapping mapping)) {
      return id(item).map(id -> named(id, usual));
    }
    for (ConfigNode.Field field : mapping.fields()) {
      if (catalog.ids().contains(field.key())) {
        return item.wrong(
            "Write \"- id: " + field.key() + "\", and its points on a line of their own below.");
      }
    }
    ConfigMapping fields = new ConfigMapping(mapping, AssignmentKeys.EXERCISE, item.mistakes());
    Task terms = amended(usual, fields);
    return fields
        .get("id")
        .or(() -> item.wrong("This exercise has no id. Add one, or remove a stray dash."))
        .flatMap(this::id)
        .map(id -> named(id, terms));
  }

  private Optional<String> id(ConfigValue value) {
    return value.text().flatMap(id -> checked(id, value));
  }

  private Optional<String> checked(String id, ConfigValue value) {
    if (id.contains(",") || id.contains(" -")) {
      return value.wrong(
          "\"" + id + "\" is not one id. Give each its own line, with the dashes in one column.");
    }
    try {
      catalog.get(id);
    } catch (UsageException e) {
      return value.wrong(String.valueOf(e.getMessage()));
    }
    Integer first = lines.putIfAbsent(id, value.node().line());
    return first == null
        ? Optional.of(id)
        : value.wrong(id + " is already assigned on line " + first + ". Remove one of the two.");
  }

  private static Task amended(Task terms, ConfigMapping fields) {
    Optional<String> style = fields.get("style").flatMap(value -> value.oneOf(STYLES));
    return new Task(
        terms.id(),
        fields.get("points").flatMap(value -> value.number(0, MAX_POINTS)).orElse(terms.points()),
        fields.get("rejectedCredit").flatMap(ConfigValue::share).orElse(terms.rejectedCredit()),
        style.isEmpty()
            ? terms.style()
            : Arrays.stream(Style.values())
                .filter(one -> one.id().equals(style.get()))
                .findFirst()
                .orElse(null));
  }

  private static Task named(String id, Task terms) {
    return new Task(id, terms.points(), terms.rejectedCredit(), terms.style());
  }
}
