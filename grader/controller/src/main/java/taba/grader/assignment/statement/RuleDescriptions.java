package taba.grader.assignment.statement;

import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment.Task;
import taba.schema.Schema;
import taba.schema.Variant;
import taba.spi.Exercise;
import taba.spi.Formula;
import taba.spi.Input;
import taba.spi.Rule;
import taba.spi.Style;

/** The wording of the rules that apply to an exercise. */
public final class RuleDescriptions {
  private RuleDescriptions() {}

  /** The budget in a few words. */
  public static String budget(Exercise<?> exercise) {
    return exercise.statedBudget().map(Formula::text).orElse("twice the instructor's");
  }

  /** Whether the exercise has the rule, and arguments on which it can be broken. */
  public static boolean applies(Rule rule, Exercise<?> exercise) {
    return exercise.rules().contains(rule)
        && (rule != Rule.TRAVERSALS
            || Arrays.stream(ExerciseCatalog.method(exercise).getParameterTypes())
                .anyMatch(RuleDescriptions::holdsNodes));
  }

  private static boolean holdsNodes(Class<?> type) {
    return Schema.of(type).isPresent()
        || Variant.of(type).map(Variant::fields).orElse(List.of()).stream()
            .anyMatch(field -> Schema.of(field.field().getType()).isPresent());
  }

  /** A sentence or two for each rule, as the statement has them. */
  public static List<String> of(Exercise<?> exercise, Task task) {
    List<String> rules = new ArrayList<>();
    if (exercise.rules().contains(Rule.CALLS)) {
      String limit =
          exercise
              .statedBudget()
              .map(budget -> budget + " recursive calls" + legend(exercise, budget))
              .orElse(
                  "twice the recursive calls that the instructor's solution makes on the same input");
      String shortLoop =
          exercise.rules().contains(Rule.LOOPS)
              ? ""
              : " So is a short loop in each call, of up to eight trips.";
      rules.add(
          "At most "
              + limit
              + ". Loop iterations count as calls, however the loop is written; returns and"
              + " continuations are free."
              + shortLoop);
      rules.add(
          "A continuation is a lambda, or an object of your own class, that does its part and then"
              + " calls the older one that it holds. It needs no interface. A chain that a loop or"
              + " an outside method takes apart is a list.");
    }
    if (applies(Rule.TRAVERSALS, exercise)) {
      rules.add(
          "No second traversal of an input. Walking it on the way back is fine, and two cursors"
              + " that move together are one traversal.");
    }
    if (exercise.rules().contains(Rule.INTERMEDIATE)) {
      rules.add(
          "No structure that grows with the input, other than the result, wherever it is kept. A"
              + " tuple, an Optional or a continuation for each step is fine.");
    }
    if (exercise.rules().contains(Rule.ACCUMULATOR)) {
      rules.add("No accumulator: build neither the result nor a continuation on the way there.");
    }
    if (exercise.rules().contains(Rule.LOOPS)) {
      rules.add("Use recursion: no loop, stream or forEach may bear on the answer.");
    }
    if (exercise.rules().contains(Rule.NODES)) {
      rules.add("Work in place: make no new nodes, other than a few such as a dummy.");
    }
    if (exercise.rules().contains(Rule.MUTATION)) {
      rules.add("Do not write to the input, not even to undo it later.");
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

  /** Says what m and n stand for, following {@link Exercise#sizes}. */
  private static String legend(Exercise<?> exercise, Formula budget) {
    List<String> ofApi = new ArrayList<>();
    List<String> sizes = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    for (Parameter parameter : ExerciseCatalog.method(exercise).getParameters()) {
      Class<?> type = parameter.getType();
      if (holdsNodes(type) || type.isArray() || type == String.class) {
        boolean api = Schema.of(type).isPresent() && type.getPackageName().equals("taba.api");
        (api ? ofApi : sizes).add(size(type) + " of " + parameter.getName());
      } else if (type == int.class || type == Integer.class) {
        numbers.add("the argument " + parameter.getName());
      }
    }
    List<String> meanings =
        !ofApi.isEmpty() ? ofApi : sizes.isEmpty() || isSizedByInts(exercise) ? numbers : sizes;
    String letters = budget.text().replaceAll("min|max", "");
    List<String> legend = new ArrayList<>();
    if (!meanings.isEmpty() && letters.contains("m")) {
      legend.add("m is " + meanings.get(0));
    }
    if (!meanings.isEmpty() && letters.contains("n")) {
      legend.add("n is " + meanings.get(meanings.size() - 1));
    }
    return legend.isEmpty() ? "" : ", where " + String.join(" and ", legend);
  }

  private static String size(Class<?> type) {
    boolean flat = type.isArray() || type == String.class;
    return switch (Schema.of(type)
        .map(Schema::form)
        .orElse(flat ? Schema.Form.CHAIN : Schema.Form.TREE)) {
      case CHAIN -> "the length";
      case TREE -> "the number of nodes";
      case SPINE -> "the number of leading abstractions (or applications)";
    };
  }

  /** As in an exercise JAR that passes the size of its own tree beside it. */
  private static boolean isSizedByInts(Exercise<?> exercise) {
    Input sample = exercise.shapes().get(0).ofSize().apply(exercise.size());
    return !exercise.sizes(sample).equals(sample.sizes());
  }
}
