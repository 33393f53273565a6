package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a run into steps, and limits how much one step may do without a call. A loop of two trips at
 * each return is free, but five nested loops of three trips are not a way to make 243. Likewise
 * {@code vs.tail().tail()} is free, and twenty tails in a row are twelve calls.
 */
final class StepSegmenter {
  /** Each further node that a step advances over is a call. */
  static final int MAX_NODES = 8;

  /** The trips of short loops that one step may make, however the loops nest. */
  static final int MAX_FREE_TRIPS = 8;

  /** A loop with no more trips than this that only run a continuation is not a trampoline. */
  private static final int MAX_CHANCE_TRIPS = 3;

  /**
   * A closure made by a continuation may open a step, as the thunk in {@code r -> () ->
   * k.apply(r.tail())} does. One that is made by that thunk in turn may not.
   */
  private static final int MAX_GENERATION = 1;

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

  private Step open(Step.Trigger trigger, int event, int routine, @Nullable Step origin) {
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

  /**
   * A closure made in an earlier step is applied. Gives the step that it opens, or null if that
   * earlier step has had its one continuation.
   *
   * @param inThunk whether a trampoline has gone round just for this
   */
  @Nullable Step continueFrom(Step madeIn, int event, int routine, boolean inThunk) {
    if (madeIn.continued || madeIn.generation > MAX_GENERATION) {
      return null;
    }
    if (inThunk && iterating != null) {
      iterating.addTripBack(current);
      // A trip that is free must not earn a continuation of its own.
      current.continued = true;
    }
    madeIn.continued = true;
    open(Step.Trigger.CONTINUATION, event, routine, madeIn).generation = madeIn.generation + 1;
    return current;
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
      List<Step> wayBack = trip.cycle().tripsBack;
      if (trip.event() == trip.cycle().start && wayBack.size() > MAX_CHANCE_TRIPS) {
        wayBack.forEach(step -> step.trigger = Step.Trigger.TRAMPOLINE);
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
