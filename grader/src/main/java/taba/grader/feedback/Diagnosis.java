package taba.grader.feedback;

import org.jspecify.annotations.Nullable;
import taba.grader.model.Finding;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Verdict;

/** A verdict that is neither accepted nor rejected, in words. */
public record Diagnosis(Verdict verdict, Mistake mistake, Problem problem, @Nullable String hint) {

  public Finding finding(String exercise) {
    return Finding.bare(exercise, verdict, mistake, problem, hint);
  }
}
