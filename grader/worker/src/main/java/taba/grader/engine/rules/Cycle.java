package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of one loop or recursion, from its first entry until it is left for good. */
final class Cycle {
  int trips;

  /** The event of the first trip. */
  int start;

  /** The index of the step that was current when the trip before the latest began. */
  int previousTrip;

  int latestTrip;

  /** The trips in which a trampoline did nothing but apply a continuation. */
  List<Step> tripsBack = List.of();

  private @Nullable Cycle deferred;

  Cycle(int firstStep) {
    this.latestTrip = firstStep;
  }

  /** Whether it has few enough trips for them all to be free. Final once the run is over. */
  boolean isShort() {
    return trips <= StepSegmenter.MAX_FREE_TRIPS;
  }

  void addTripBack(Step trip) {
    if (tripsBack.isEmpty()) {
      tripsBack = new ArrayList<>();
    }
    tripsBack.add(trip);
  }

  /** The cycle of the calls that this method's closures make to it after it has returned. */
  Cycle deferred(int step) {
    if (deferred == null) {
      deferred = new Cycle(step);
    }
    return deferred;
  }
}
