package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the steps of a replay, and finds the loops that hide inside one. */
final class StepSegmenter {
  /** Passing more distinct nodes than this in one step is a loop in disguise. */
  private static final int NODES_IN_A_STEP = 8;

  private record EarlyTrip(Cycle cycle, int event) {}

  private final List<Step> steps = new ArrayList<>();
  private final List<EarlyTrip> earlyTrips = new ArrayList<>();
  private final BitSet ignored;
  private final int[] passedIn;
  private Step now = new Step(Step.Kind.START, 0, 0, 0, null);
  private @Nullable Cycle iterating;
  private @Nullable Step resumable;

  /** The trips at the ignored events open no step. */
  StepSegmenter(int nodes, BitSet ignored) {
    this.ignored = ignored;
    this.passedIn = new int[nodes];
    steps.add(now);
  }

  Step now() {
    return now;
  }

  /** The loop whose trip opened the current step, if one did. */
  @Nullable Cycle iterating() {
    return iterating;
  }

  Step open(Step.Kind kind, int event, int routine, @Nullable Step origin) {
    now = new Step(kind, steps.size(), event, routine, origin);
    steps.add(now);
    iterating = null;
    resumable = null;
    return now;
  }

  /** One more trip round a cycle. Gives the step that it opens, if it opens one. */
  @Nullable Step trip(Cycle cycle, Step.Kind kind, int event, int routine) {
    if (++cycle.trips <= Cycle.SHORT) {
      earlyTrips.add(new EarlyTrip(cycle, event));
    }
    if (ignored.get(event)) {
      return null;
    }
    Step step = open(kind, event, routine, null);
    cycle.previousTrip = cycle.latestTrip;
    cycle.latestTrip = step.index;
    iterating = kind == Step.Kind.ITERATION ? cycle : null;
    return step;
  }

  /**
   * The continuation that opened this step returns. If it passed no node on the way in, as in
   * {@code s -> step(k.apply(s))}, the step that was paid for is still to be had.
   */
  void leave(Step continuation) {
    if (continuation.nodesPassed == 0) {
      resumable = continuation;
    }
  }

  void advance(int node, int event) {
    Step unused = resumable;
    if (unused != null) {
      open(Step.Kind.RESUMPTION, event, unused.routine, unused.origin).generation =
          unused.generation;
    }
    if (passedIn[node] != now.index + 1) {
      if (now.nodesPassed >= NODES_IN_A_STEP) {
        open(Step.Kind.HIDDEN, event, 0, null).nodesPassed = NODES_IN_A_STEP;
      }
      now.nodesPassed++;
      passedIn[node] = now.index + 1;
    }
  }

  /** The steps, once the run is over. A loop that bounced only a few times is no trampoline. */
  List<Step> finish() {
    for (EarlyTrip trip : earlyTrips) {
      if (trip.cycle().bounces.size() > Cycle.SHORT) {
        trip.cycle().bounces.forEach(step -> step.kind = Step.Kind.BOUNCE);
      }
    }
    return steps;
  }

  BitSet tripsOfShortCycles() {
    BitSet events = new BitSet();
    for (EarlyTrip trip : earlyTrips) {
      if (trip.cycle().trips <= Cycle.SHORT) {
        events.set(trip.event());
      }
    }
    return events;
  }
}
