package taba.grader.trace;

import java.util.BitSet;
import taba.grader.probe.Values;
import taba.grader.recording.Events;
import taba.grader.rules.Timeline;

/** Numbers a run's continuations in the order in which they were made. */
final class ClosureNames {
  private final BitSet continuations = new BitSet();

  ClosureNames(Timeline timeline) {
    Events events = timeline.recording().events();
    for (int event = 0; event < events.size(); event++) {
      if (events.kind(event) == Events.MADE) {
        continuations.set(events.subject(event));
      }
    }
    continuations.andNot(timeline.functions());
  }

  boolean isContinuation(int object) {
    return object != Events.NONE && continuations.get(object);
  }

  String of(int object) {
    return isContinuation(object)
        ? "continuation_" + continuations.get(0, object).cardinality()
        : "function";
  }

  /** Replaces the marks that stand for closures in a shown value. */
  String putIn(String value) {
    if (value.indexOf(Values.CLOSURE_MARK) < 0) {
      return value;
    }
    StringBuilder named = new StringBuilder();
    String[] parts = value.split(String.valueOf(Values.CLOSURE_MARK), -1);
    for (int i = 0; i < parts.length; i++) {
      named.append(i % 2 == 0 ? parts[i] : of(Integer.parseInt(parts[i])));
    }
    return named.toString();
  }
}
