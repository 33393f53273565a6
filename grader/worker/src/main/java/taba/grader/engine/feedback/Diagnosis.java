package taba.grader.engine.feedback;

import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Verdict;

/** A verdict other than accepted or rejected, with its cause and a hint. */
public record Diagnosis(Verdict verdict, Mistake mistake, Problem problem, @Nullable String hint) {

  public ExerciseResult toResult(String exercise) {
    return ExerciseResult.bare(exercise, verdict, mistake, problem, hint);
  }
}
