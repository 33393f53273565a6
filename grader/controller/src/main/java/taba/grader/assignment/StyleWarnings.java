package taba.grader.assignment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment;
import taba.spi.Style;

/** The warnings about exercises that are assigned in a style in which they cannot be solved. */
public final class StyleWarnings {
  private StyleWarnings() {}

  /** One warning for each such exercise. Exercises are only loaded if a style is required. */
  public static List<String> of(Assignment assignment) {
    List<Assignment.Task> styled =
        assignment.tasks().stream().filter(task -> task.style() != null).toList();
    if (styled.isEmpty()) {
      return List.of();
    }
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    List<String> warnings = new ArrayList<>();
    for (Assignment.Task task : styled) {
      Style required = task.style();
      Set<Style> possible = catalog.get(task.id()).styles();
      if (required != null && !possible.contains(required)) {
        String choices =
            possible.stream().sorted().map(style -> style.id() + ", ").collect(joining());
        warnings.add(
            "%s cannot be solved in the style %s within its rules. Give it one of these styles: %sany."
                .formatted(task.id(), required.id(), choices));
      }
    }
    return warnings;
  }
}
