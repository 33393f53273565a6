package taba.grader.examine;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.trials.Exam;
import taba.grader.trials.Subject;
import taba.grader.trials.Trial;
import taba.spi.Style;

/** One exercise as a worker sets it to every student, with its reference solution's figures. */
final class Paper {
  final Exam exam;
  final @Nullable Style required;
  private final @Nullable Measurement reference;
  private final Map<Trial, Long> referenceCalls = new HashMap<>();

  Paper(Exam exam, @Nullable Style required, @Nullable Subject reference) {
    this.exam = exam;
    this.required = required;
    this.reference = reference == null ? null : new Measurement(exam, reference);
  }

  /** Null where there is no reference solution, or it cannot run under the assignment's limits. */
  @Nullable Long referenceCalls(int shape, int size) {
    Trial trial = exam.shaped(shape, size);
    if (reference != null && !referenceCalls.containsKey(trial)) {
      try {
        referenceCalls.put(trial, (long) reference.cost(shape, size).calls().total());
      } catch (Miss miss) {
        return null;
      }
    }
    return referenceCalls.get(trial);
  }
}
