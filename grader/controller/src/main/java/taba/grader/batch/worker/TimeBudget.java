package taba.grader.batch.worker;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taba.grader.model.RunLimits;
import taba.grader.protocol.WorkerReply;

/**
 * The processor time that one submission may use, over all its classes and workers. Each exercise
 * has a reserve that no other can spend, and beyond that draws on time that all of them share.
 */
final class TimeBudget {
  /** Elapsed time kept for each later exercise: enough to replace a worker and run a solution. */
  private static final Duration KEPT_BEFORE_DEADLINE = Duration.ofSeconds(4);

  /** What an exercise may use however near the deadline is. */
  private static final Duration MIN_BEFORE_DEADLINE = Duration.ofSeconds(1);

  private final List<String> exercises;
  private final Deadline deadline;
  private final Duration reserve;
  private final Map<String, Integer> roundsByTask = new HashMap<>();
  private final Map<String, Integer> roundsByExercise = new HashMap<>();
  private final Map<String, Duration> used = new HashMap<>();
  private final Map<String, Duration> usedOfReserve = new HashMap<>();
  private final Set<String> outOfTime = new LinkedHashSet<>();
  private Duration shared;

  TimeBudget(RunLimits limits, List<String> exercises, Deadline deadline) {
    this.exercises = exercises;
    this.deadline = deadline;
    this.reserve = Duration.ofSeconds(limits.reservedSeconds());
    this.shared = Duration.ofSeconds(limits.sharedSeconds());
  }

  Deadline deadline() {
    return deadline;
  }

  /** A task starts again for each round of trials. The first class to reach one adds a reserve. */
  synchronized void started(WorkerReply.Started task) {
    int rounds = roundsByTask.merge(task.name(), 1, Integer::sum);
    roundsByExercise.merge(task.exercise(), rounds, Math::max);
  }

  /** Charges time to an exercise, and tells whether it may go on. Other work is not charged. */
  synchronized boolean charge(String exercise, Duration time) {
    int position = exercises.indexOf(exercise);
    if (position < 0) {
      return true;
    }
    Duration reserveLeft =
        reserve
            .multipliedBy(roundsByExercise.getOrDefault(exercise, 1))
            .minus(usedOfReserve.getOrDefault(exercise, Duration.ZERO));
    boolean overdrawn = time.compareTo(reserveLeft) > 0;
    Duration fromReserve = overdrawn ? reserveLeft : time;
    usedOfReserve.merge(exercise, fromReserve, Duration::plus);
    shared = shared.minus(time.minus(fromReserve));

    Duration keptForLater = KEPT_BEFORE_DEADLINE.multipliedBy(exercises.size() - 1L - position);
    boolean delaysOthers =
        used.merge(exercise, time, Duration::plus).compareTo(MIN_BEFORE_DEADLINE) > 0
            && deadline.left().compareTo(keptForLater) < 0;
    if ((overdrawn && shared.isNegative()) || delaysOthers) {
      outOfTime.add(exercise);
    }
    return !outOfTime.contains(exercise);
  }

  synchronized List<String> outOfTime() {
    return List.copyOf(outOfTime);
  }
}
