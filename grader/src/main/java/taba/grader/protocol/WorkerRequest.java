package taba.grader.protocol;

import java.util.List;
import java.util.Map;
import taba.grader.model.SubmissionCode;

/**
 * One job for a worker.
 *
 * @param exercises those still to be judged, or the one to be traced or tallied
 * @param arguments the typed input of a trace, or the claim of a tally
 * @param overruns the pieces of work that have taken a worker down: true by memory, false by time
 */
public record WorkerRequest(
    Kind kind,
    SubmissionCode code,
    List<String> exercises,
    List<String> arguments,
    Map<String, Boolean> overruns) {

  /** What is asked. */
  public enum Kind {
    JUDGE,
    TRACE,
    TALLY
  }
}
