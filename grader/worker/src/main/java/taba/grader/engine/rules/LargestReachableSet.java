package taba.grader.engine.rules;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.HeapRecord;

/**
 * Finds a large set of objects that one of them reaches. Trying every root would take quadratic
 * time, so it tries the ones that matter: the head of the longest chain, and each in order of age.
 */
final class LargestReachableSet {
  private final HeapRecord.@Nullable Item[] eligible;
  private final HeapRecord.Item[] reached;
  private List<HeapRecord.Item> widest = List.of();
  private int widestWeight;

  private LargestReachableSet(HeapRecord.@Nullable Item[] eligible) {
    this.eligible = eligible;
    this.reached = new HeapRecord.Item[eligible.length];
  }

  /** The items are in the order of their numbers; only those in the array, by number, count. */
  static List<HeapRecord.Item> of(
      List<HeapRecord.Item> items, HeapRecord.@Nullable Item[] eligible) {
    LargestReachableSet reach = new LargestReachableSet(eligible);
    reach.from(reach.headOfLongestChain(items), new boolean[eligible.length]);
    // The newest object reaches all of a tree that is rebuilt, and the oldest all of a queue.
    boolean[] counted = new boolean[eligible.length];
    for (int i = items.size() - 1; i >= 0; i--) {
      reach.from(eligible[items.get(i).number()], counted);
    }
    Arrays.fill(counted, false);
    for (HeapRecord.Item item : items) {
      reach.from(eligible[item.number()], counted);
    }
    return reach.widest;
  }

  private HeapRecord.@Nullable Item headOfLongestChain(List<HeapRecord.Item> items) {
    int[] lengths = new int[eligible.length];
    HeapRecord.Item head = null;
    for (HeapRecord.Item item : items) {
      if (eligible[item.number()] != null) {
        int rest = 0;
        for (int link : item.links()) {
          rest = Math.max(rest, lengths[link]);
        }
        lengths[item.number()] = rest + 1;
        head = head == null || rest >= lengths[head.number()] ? item : head;
      }
    }
    return head;
  }

  private void from(HeapRecord.@Nullable Item root, boolean[] counted) {
    if (root == null || counted[root.number()]) {
      return;
    }
    counted[root.number()] = true;
    reached[0] = root;
    int count = 1;
    int weight = 0;
    for (int next = 0; next < count; next++) {
      weight += reached[next].weight();
      for (int link : reached[next].links()) {
        HeapRecord.Item item = eligible[link];
        if (item != null && !counted[link]) {
          counted[link] = true;
          reached[count++] = item;
        }
      }
    }
    if (weight > widestWeight) {
      widest = Arrays.asList(Arrays.copyOf(reached, count));
      widestWeight = weight;
    }
  }
}
