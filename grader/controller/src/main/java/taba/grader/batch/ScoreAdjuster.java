package taba.grader.batch;

import java.util.List;
import java.util.function.UnaryOperator;
import taba.grader.intake.PackedSubmission;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.report.store.ResultsFolder;

/** Turns the scores that a batch earned into its final scores. */
public interface ScoreAdjuster {

  /**
   * Called before anything is graded or written, so that it can refuse bad input.
   *
   * @return the step that follows grading, which also amends the stored reports
   */
  UnaryOperator<BatchResults> prepare(
      List<PackedSubmission> entries, Assignment assignment, ResultsFolder folder);
}
