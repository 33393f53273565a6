package taba.grader.wire;

import java.util.List;
import taba.grader.model.Finding;
import taba.grader.model.Tally;
import taba.grader.model.Trace;

/** What a worker says while it works on a request. */
public sealed interface Reply {
  /** The name of the grader's own work. */
  String OWN_WORK = "";

  /** A piece of work starts, which may take this much processor time. */
  record Started(String name, int seconds) implements Reply {}

  /** The next exercise has been judged. */
  record Found(Finding finding) implements Reply {}

  /** The trace that was asked for. */
  record Traced(Trace trace) implements Reply {}

  /** The tallies that were asked for. */
  record Tallied(List<Tally> tallies) implements Reply {}

  /** The request cannot be met as it stands. */
  record Refused(String message) implements Reply {}

  /** The grader has failed. */
  record Failed(String message) implements Reply {}
}
