package taba.grader.engine.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.Routine;

/**
 * How often a run did something, such as a write to its input, and where.
 *
 * @param sites the busiest first
 */
public record Occurrences(int count, List<ProbeSite> sites) {
  static final Occurrences NEVER = new Occurrences(0, List.of());

  static Occurrences of(Map<Integer, Integer> bySite, Recording recording) {
    if (bySite.isEmpty()) {
      return NEVER;
    }
    return new Occurrences(
        bySite.values().stream().mapToInt(Integer::intValue).sum(),
        bySite.entrySet().stream()
            .sorted(
                Map.Entry.<Integer, Integer>comparingByValue(Comparator.reverseOrder())
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(site -> recording.sites().get(site.getKey()))
            .toList());
  }

  /**
   * Every trip of a loop, however short, and every stream or forEach that is run. A loop in a given
   * method such as equals is not the student's, but foldLeft is a loop by another name.
   */
  static Occurrences ofLoops(Timeline exact) {
    Recording recording = exact.recording();
    Map<Integer, Integer> trips = new HashMap<>(recording.effects().libraryLoops());
    Set<Integer> libraryCalls = new HashSet<>();
    for (Step step : exact.steps()) {
      if (step.trigger != Step.Trigger.ITERATION) {
        continue;
      }
      ProbeSite cycle = recording.sites().get(step.routine);
      Routine.Kind kind = cycle.routine().kind();
      if (kind == Routine.Kind.FOLD_LEFT) {
        trips.merge(recording.events().site(step.event), 1, Integer::sum);
      } else if (!kind.isApi()
          // A comparator applies its key function twice, and is no loop.
          && (cycle.use() == ProbeSite.Use.LOOP || !libraryCalls.add(step.cycleStart))) {
        trips.merge(step.routine, 1, Integer::sum);
      }
    }
    return of(trips, recording);
  }
}
