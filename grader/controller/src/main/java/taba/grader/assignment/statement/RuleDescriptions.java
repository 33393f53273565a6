package taba.grader.assignment.statement;

import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment.Task;
import taba.spi.Exercise;
import taba.spi.Rule;
import taba.spi.Style;

/** The wording of the rules that apply to an exercise. */
final class RuleDescriptions {
  private static final String DEPTH = "the number of leading abstractions (or applications) of ";
  private static final Map<Class<?>, String> SIZES =
      Map.of(
          ConsList.class,
          "the length of ",
          NamedTerm.class,
          DEPTH,
          DeBruijnTerm.class,
          DEPTH,
          Mobile.class,
          "the number of nodes of ");

  private RuleDescriptions() {}

  static List<String> of(Exercise<?> exercise, Task task) {
    List<String> rules = new ArrayList<>();
    if (exercise.rules().contains(Rule.CALLS)) {
      rules.add(
          "At most %s recursive calls%s. Loop iterations count as calls; returns and continuations are free."
              .formatted(exercise.budget(), legend(exercise)));
    }
    if (exercise.rules().contains(Rule.TRAVERSALS)) {
      rules.add("No second traversal of an input. Walking it on the way back is fine.");
    }
    if (exercise.rules().contains(Rule.INTERMEDIATE)) {
      rules.add(
          "No structure that grows with the input, other than the result. A tuple, an Optional or"
              + " a closure for each step is fine.");
    }
    if (exercise.rules().contains(Rule.ACCUMULATOR)) {
      rules.add("No accumulator: build neither the result nor a continuation on the way there.");
    }
    rules.add("Printing, logging and data that is never read back do not count.");
    if (task.style() != null) {
      rules.add("Required style: " + describe(task.style()) + ".");
    }
    return rules;
  }

  private static String describe(Style style) {
    return switch (style) {
      case DIRECT -> "direct (recursive calls whose returns do the work)";
      case CONTINUATIONS -> "continuations (closures built on the way there, applied at the end)";
      case FOLD -> "fold (the list's foldRight or foldLeft makes the calls)";
      case TAFA -> "There and Forth Again (tail calls or loops only)";
    };
  }

  /** Says what m and n stand for, following {@link taba.spi.Input#sizes}. */
  private static String legend(Exercise<?> exercise) {
    List<String> sizes = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    for (Parameter parameter : ExerciseCatalog.method(exercise).getParameters()) {
      Class<?> type = parameter.getType();
      if (SIZES.containsKey(type)) {
        sizes.add(SIZES.get(type) + parameter.getName());
      } else if (type == int.class || type == Integer.class) {
        numbers.add("the argument " + parameter.getName());
      }
    }
    List<String> meanings = sizes.isEmpty() ? numbers : sizes;
    String letters = exercise.budget().text().replaceAll("min|max", "");
    List<String> legend = new ArrayList<>();
    if (!meanings.isEmpty() && letters.contains("m")) {
      legend.add("m is " + meanings.get(0));
    }
    if (!meanings.isEmpty() && letters.contains("n")) {
      legend.add("n is " + meanings.get(meanings.size() - 1));
    }
    return legend.isEmpty() ? "" : ", where " + String.join(" and ", legend);
  }
}
