package taba.grader.protocol;

import java.io.Serializable;
import java.util.List;
import taba.grader.model.SubmissionCode;

/**
 * A request to a worker about one submission. The assignment is sent once, before any request.
 *
 * @param exercises those still to be graded, or the one that another action is about
 * @param arguments the effort of the search for repairs, the typed input of a trace, or the formula
 *     that counts are compared with
 */
public record WorkerRequest(
    Action action,
    SubmissionCode code,
    List<String> exercises,
    List<String> arguments,
    RequestProgress progress)
    implements Serializable {

  /** What is asked. */
  public enum Action {
    GRADE,
    /** Grades, and records the steps of each trace for the page. */
    GRADE_WITH_STEPS,
    TRACE,
    COUNT_CALLS,
    DRY_RUN,
    REVIEW,
    RECORD;

    public boolean grades() {
      return this == GRADE || this == GRADE_WITH_STEPS;
    }

    public boolean recordsSteps() {
      return this == GRADE_WITH_STEPS || this == TRACE;
    }
  }
}
