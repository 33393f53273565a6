package taba.grader.assignment.statement;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import taba.grader.support.TextTable;
import taba.spi.Exercise;

/** The list of exercises that {@code taba list} prints, as text or JSON. */
public final class ExerciseTable {
  private static final List<String> HEADINGS =
      List.of("id", "section", "calls", "level", "prepared by", "title");

  private ExerciseTable() {}

  public static String table(List<Exercise<?>> exercises) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (Exercise<?> exercise : exercises) {
      rows.add(
          List.of(
              exercise.id(),
              exercise.section(),
              RuleDescriptions.budget(exercise),
              exercise.level().isPresent() ? String.valueOf(exercise.level().getAsInt()) : "",
              exercise.preparedBy().orElse(""),
              exercise.title()));
    }
    return TextTable.format(rows);
  }

  public static ArrayNode json(List<Exercise<?>> exercises) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Exercise<?> exercise : exercises) {
      array
          .addObject()
          .put("id", exercise.id())
          .put("title", exercise.title())
          .put("section", exercise.section())
          .put("interface", exercise.type().getName())
          .put("budget", RuleDescriptions.budget(exercise))
          .put("level", exercise.level().stream().boxed().findFirst().orElse(null))
          .put("preparedBy", exercise.preparedBy().orElse(null));
    }
    return array;
  }
}
