package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.HeapRecord;

/**
 * Finds the objects that lie in chains built over several steps, however many chains there are. A
 * copy that is dealt out over many short lists is then as large as one long list.
 */
final class ObjectChains {
  /** Tuples may refer back this many steps without being a chain. */
  private static final int MAX_TUPLE_STEPS = 2;

  private ObjectChains() {}

  /** The items are in the order of their numbers; only those in the array, by number, count. */
  static List<HeapRecord.Item> members(
      List<HeapRecord.Item> items, HeapRecord.@Nullable Item[] eligible, Timeline timeline) {
    BitSet found = new BitSet();
    // Objects are numbered in the order in which they were made, so one pass finds their steps.
    int[] madeAt = timeline.recording().heap().madeAt();
    int[] stepOf = new int[eligible.length];
    List<Step> steps = timeline.steps();
    int step = 0;
    for (HeapRecord.Item item : items) {
      while (step + 1 < steps.size() && steps.get(step + 1).event < madeAt[item.number()]) {
        step++;
      }
      stepOf[item.number()] = step;
    }
    markHeads(items, eligible, stepOf, true, found);
    markHeads(items, eligible, stepOf, false, found);
    List<HeapRecord.Item> members = new ArrayList<>();
    for (HeapRecord.Item item : items) {
      if (found.get(item.number())) {
        members.add(item);
      }
    }
    return members;
  }

  /** A stack's links lead to older objects, and a queue's to newer ones. */
  private static void markHeads(
      List<HeapRecord.Item> items,
      HeapRecord.@Nullable Item[] eligible,
      int[] stepOf,
      boolean towardOlder,
      BitSet heads) {
    int[] stepsSpanned = new int[eligible.length];
    for (int i = 0; i < items.size(); i++) {
      HeapRecord.Item item = items.get(towardOlder ? i : items.size() - 1 - i);
      int number = item.number();
      if (eligible[number] == null) {
        continue;
      }
      for (int link : item.links()) {
        if (eligible[link] != null && link != number && (link < number) == towardOlder) {
          boolean sameStep = stepOf[link] == stepOf[number];
          stepsSpanned[number] =
              Math.max(stepsSpanned[number], stepsSpanned[link] + (sameStep ? 0 : 1));
        }
      }
      if (stepsSpanned[number] > MAX_TUPLE_STEPS) {
        heads.set(number);
      }
    }
  }
}
