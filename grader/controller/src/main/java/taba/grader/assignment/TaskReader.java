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

/** Reads the assigned exercises, with the points, credit and style of each. */
final class TaskReader {
  private static final int MAX_POINTS = 1_000_000;
  private static final List<String> STYLES =
      Stream.concat(Arrays.stream(Style.values()).map(Style::id), Stream.of("any")).toList();

  private final ExerciseCatalog catalog;
  private final Task defaults;
  private final Map<String, Integer> lines = new HashMap<>();

  private TaskReader(ExerciseCatalog catalog, Task defaults) {
    this.catalog = catalog;
    this.defaults = defaults;
  }

  static List<Task> read(ConfigMapping top, ExerciseCatalog catalog) {
    Task defaults =
        withOverrides(new Task("", Assignment.DEFAULT_POINTS, BigDecimal.ZERO, null), top);
    TaskReader tasks = new TaskReader(catalog, defaults);
    return top.get("exercises")
        .filter(
            value -> !(value.node() instanceof ConfigNode.Scalar word && word.text().equals("all")))
        .map(tasks::listed)
        .orElseGet(() -> catalog.ids().stream().map(id -> named(id, defaults)).toList());
  }

  private List<Task> listed(ConfigValue exercises) {
    Optional<List<ConfigValue>> items = exercises.items();
    if (items.isPresent() && items.get().isEmpty()) {
      exercises.reject("exercises is empty. List at least one, or remove the key to assign all.");
    }
    List<Task> tasks = new ArrayList<>();
    for (ConfigValue item : items.orElse(List.of())) {
      task(new ConfigValue("An exercise", item.node(), item.errors())).ifPresent(tasks::add);
    }
    return List.copyOf(tasks);
  }

  private Optional<Task> task(ConfigValue item) {
    if (!(item.node() instanceof ConfigNode.Mapping mapping)) {
      return id(item).map(id -> named(id, defaults));
    }
    for (ConfigNode.ConfigField field : mapping.fields()) {
      if (catalog.ids().contains(field.key())) {
        return item.reject(
            "Write \"- id: " + field.key() + "\", and its points on a line of their own below.");
      }
    }
    ConfigMapping fields = new ConfigMapping(mapping, AssignmentKeys.EXERCISE, item.errors());
    Task settings = withOverrides(defaults, fields);
    return fields
        .get("id")
        .or(() -> item.reject("This exercise has no id. Add one, or remove a stray dash."))
        .flatMap(this::id)
        .map(id -> named(id, settings));
  }

  private Optional<String> id(ConfigValue value) {
    return value
        .text()
        .map(id -> catalog.ids().stream().filter(id::equalsIgnoreCase).findFirst().orElse(id))
        .flatMap(id -> checked(id, value));
  }

  private Optional<String> checked(String id, ConfigValue value) {
    if (id.contains(",") || id.contains(" -")) {
      return value.reject(
          "\"" + id + "\" is not one id. Give each its own line, with the dashes in one column.");
    }
    try {
      catalog.get(id);
    } catch (UsageException e) {
      return value.reject(String.valueOf(e.getMessage()));
    }
    Integer first = lines.putIfAbsent(id, value.node().line());
    return first == null
        ? Optional.of(id)
        : value.reject(id + " is already assigned on line " + first + ". Remove one of the two.");
  }

  private static Task withOverrides(Task settings, ConfigMapping fields) {
    Optional<String> style = fields.get("style").flatMap(value -> value.oneOf(STYLES));
    return new Task(
        settings.id(),
        fields
            .get("points")
            .flatMap(value -> value.number(0, MAX_POINTS))
            .orElse(settings.points()),
        fields.get("rejectedCredit").flatMap(ConfigValue::share).orElse(settings.rejectedCredit()),
        style.isEmpty()
            ? settings.style()
            : Arrays.stream(Style.values())
                .filter(one -> one.id().equals(style.get()))
                .findFirst()
                .orElse(null));
  }

  private static Task named(String id, Task settings) {
    return new Task(id, settings.points(), settings.rejectedCredit(), settings.style());
  }
}
