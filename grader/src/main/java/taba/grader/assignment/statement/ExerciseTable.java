package taba.grader.assignment.statement;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import taba.spi.Exercise;

/** Exercises in brief, one to a row. */
public final class ExerciseTable {
  private static final List<String> HEADINGS = List.of("id", "section", "calls", "title");

  private ExerciseTable() {}

  public static String table(List<Exercise<?>> exercises) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (Exercise<?> exercise : exercises) {
      rows.add(
          List.of(exercise.id(), exercise.section(), exercise.budget().text(), exercise.title()));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(width(rows, column) - cell.length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return String.join("\n", lines);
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
          .put("budget", exercise.budget().text());
    }
    return array;
  }

  private static int width(List<List<String>> rows, int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
