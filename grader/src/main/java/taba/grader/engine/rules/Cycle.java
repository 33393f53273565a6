package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.List;

/** One run of one loop or recursion, from its first entry until it is left for good. */
final class Cycle {
  /** A cycle that ends within this many trips is straight-line code. */
  static final int SHORT = 3;

  int trips;

  /** The index of the step that was current when the trip before the latest began. */
  int previousTrip;

  int latestTrip;

  /** The trips in which a trampoline did nothing but apply a continuation. */
  List<Step> bounces = List.of();

  Cycle(int firstStep) {
    this.latestTrip = firstStep;
  }

  void bounced(Step trip) {
    if (bounces.isEmpty()) {
      bounces = new ArrayList<>();
    }
    bounces.add(trip);
  }
}
