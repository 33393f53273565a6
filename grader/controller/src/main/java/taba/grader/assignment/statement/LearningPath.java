package taba.grader.assignment.statement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.Assignment;
import taba.spi.Exercise;

/** An assignment's exercises from easy to hard, and which of them to do next. */
public final class LearningPath {
  private final List<Exercise<?>> exercises = new ArrayList<>();

  /**
   * Within a level, an exercise comes after the one that prepares for it. Those without a level
   * come last. Otherwise the assignment's order is kept.
   */
  public LearningPath(Assignment assignment) {
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    Map<String, Integer> depths = new HashMap<>();
    for (String id : assignment.ids()) {
      exercises.add(catalog.get(id));
      depths.put(id, depth(id, catalog));
    }
    exercises.sort(
        Comparator.<Exercise<?>>comparingInt(one -> one.level().orElse(Integer.MAX_VALUE))
            .thenComparingInt(one -> depths.getOrDefault(one.id(), 0)));
  }

  /** How many known exercises lead up to this one. An exercise JAR may have made them a circle. */
  private static int depth(String id, ExerciseCatalog catalog) {
    List<String> known = catalog.ids();
    List<String> chain = new ArrayList<>();
    Optional<String> link = Optional.of(id);
    while (link.isPresent() && known.contains(link.get()) && !chain.contains(link.get())) {
      chain.add(link.get());
      link = catalog.get(link.get()).preparedBy();
    }
    return chain.size() - 1;
  }

  public List<Exercise<?>> exercises() {
    return List.copyOf(exercises);
  }

  /**
   * The first exercise that is still open after the hardest that is solved, or else the easiest
   * that is open.
   */
  public Optional<Exercise<?>> next(Set<String> solved, Predicate<String> isOpen) {
    int hardest = -1;
    for (int at = 0; at < exercises.size(); at++) {
      if (solved.contains(exercises.get(at).id())) {
        hardest = at;
      }
    }
    List<Exercise<?>> candidates = new ArrayList<>(exercises);
    Collections.rotate(candidates, -(hardest + 1));
    return candidates.stream().filter(one -> isOpen.test(one.id())).findFirst();
  }
}
