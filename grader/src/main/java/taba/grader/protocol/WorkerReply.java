package taba.grader.protocol;

import java.util.List;
import taba.grader.model.CallCount;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Trace;

/** What a worker says while it works on a request. */
public sealed interface WorkerReply {
  /** The name of the grader's own work. */
  String OWN_WORK = "";

  /** A piece of work starts, which may take this much processor time. */
  record Started(String name, int seconds) implements WorkerReply {}

  /** The next exercise has been judged. */
  record Found(ExerciseResult finding) implements WorkerReply {}

  /** The trace that was asked for. */
  record Traced(Trace trace) implements WorkerReply {}

  /** The tallies that were asked for. */
  record Tallied(List<CallCount> tallies) implements WorkerReply {}

  /** The request cannot be met as it stands. */
  record Refused(String message) implements WorkerReply {}

  /** The grader has failed. */
  record Failed(String message) implements WorkerReply {}
}
