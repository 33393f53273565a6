package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a run into steps, and limits how much one step may do without a call. */
final class StepSegmenter {
  /** Each further node that a step advances over is a call. */
  static final int MAX_NODES = 8;

  /** The trips of short loops that one step may make, however the loops nest. */
  static final int MAX_FREE_TRIPS = 8;

  /** A loop that bounces this often or less is not taken for a trampoline. */
  private static final int MAX_CHANCE_BOUNCES = 3;

  private record EarlyTrip(Cycle cycle, int event) {}

  private final List<Step> steps;
  private final List<EarlyTrip> earlyTrips = new ArrayList<>();
  private final BitSet shortTrips;

  /** For each node, one more than the index of the step that advanced over it last. */
  private final int[] passedIn;

  private Step current = new Step(Step.Trigger.START, 0, 0, 0, null);
  private int latestTrip;
  private @Nullable Cycle iterating;
  private @Nullable Step resumable;

  /** The short trips are the events that an earlier pass found to be trips of short cycles. */
  StepSegmenter(int nodes, BitSet shortTrips) {
    // A call and a return for each node is usual.
    this.steps = new ArrayList<>(2 * nodes + 2);
    this.shortTrips = shortTrips;
    this.passedIn = new int[nodes];
    steps.add(current);
  }

  Step current() {
    return current;
  }

  /** The loop whose trip opened the current step, if one did. */
  @Nullable Cycle iterating() {
    return iterating;
  }

  /** Whether a loop or a recursion has gone round since the step with this index began. */
  boolean hasTripAfter(int step) {
    return latestTrip > step;
  }

  /** Uses one of the current step's free trips, if it has one left. */
  boolean takeFreeTrip() {
    return current.freeTripsUsed++ < MAX_FREE_TRIPS;
  }

  Step open(Step.Trigger trigger, int event, int routine, @Nullable Step origin) {
    current = new Step(trigger, steps.size(), event, routine, origin);
    steps.add(current);
    iterating = null;
    resumable = null;
    return current;
  }

  /** One more trip round a cycle. Gives the step that it opens, or null if the trip is free. */
  @Nullable Step trip(Cycle cycle, Step.Trigger trigger, int event, int routine) {
    if (cycle.trips++ == 0) {
      cycle.start = event;
    }
    if (cycle.isShort()) {
      earlyTrips.add(new EarlyTrip(cycle, event));
    }
    boolean isShort = !shortTrips.isEmpty() && shortTrips.get(event);
    if (isShort && takeFreeTrip()) {
      return null;
    }
    Step before = current;
    Step step = open(trigger, event, routine, null);
    if (isShort) {
      // With fresh allowances here, nested short loops could make nine trips for each call.
      step.overflow = true;
      step.freeTripsUsed = MAX_FREE_TRIPS;
      step.nodesPassed = before.nodesPassed;
    }
    step.cycleStart = cycle.start;
    cycle.previousTrip = cycle.latestTrip;
    cycle.latestTrip = step.index;
    latestTrip = step.index;
    iterating = trigger == Step.Trigger.ITERATION ? cycle : null;
    return step;
  }

  /** The recursive call that opened this step returns. */
  void returnFrom(Step call, int event) {
    open(Step.Trigger.RETURN, event, call.routine, call).freeTripsUsed =
        call.overflow ? MAX_FREE_TRIPS : 0;
  }

  /**
   * The continuation that opened this step returns. If it read no input before it applied the next
   * one, as in {@code s -> step(k.apply(s))}, it may open its step now instead.
   */
  void leave(Step continuation) {
    if (continuation.nodesPassed == 0) {
      resumable = continuation;
    }
  }

  void advance(int node, int event) {
    Step unused = resumable;
    if (unused != null) {
      open(Step.Trigger.RESUMPTION, event, unused.routine, unused.origin).generation =
          unused.generation;
    }
    if (passedIn[node] != current.index + 1) {
      if (current.nodesPassed >= MAX_NODES) {
        Step full = current;
        open(Step.Trigger.UNROLLED, event, 0, null).nodesPassed = MAX_NODES;
        current.freeTripsUsed = full.freeTripsUsed;
      }
      current.nodesPassed++;
      passedIn[node] = current.index + 1;
    }
  }

  /** The steps, once the run is over. */
  List<Step> finish() {
    for (EarlyTrip trip : earlyTrips) {
      if (trip.event() == trip.cycle().start && trip.cycle().bounces.size() > MAX_CHANCE_BOUNCES) {
        trip.cycle().bounces.forEach(step -> step.trigger = Step.Trigger.BOUNCE);
      }
    }
    return steps;
  }

  BitSet tripsOfShortCycles() {
    BitSet events = new BitSet();
    for (EarlyTrip trip : earlyTrips) {
      if (trip.cycle().isShort()) {
        events.set(trip.event());
      }
    }
    return events;
  }
}
