package taba.grader.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.recording.Heap;
import taba.grader.recording.Recording;
import taba.grader.recording.Site;

/**
 * Something that a run built and that is no part of its result.
 *
 * @param linked whether it is many objects that refer to one another, not one container
 * @param site where it is made or filled
 */
public record Structure(int size, String type, String unit, boolean linked, Site site) {

  static Optional<Structure> largest(Timeline timeline) {
    Recording recording = timeline.recording();
    Structure largest = null;
    for (Heap.Peak peak : recording.heap().peaks()) {
      Site site = recording.sites().get(peak.site());
      largest = larger(largest, new Structure(peak.size(), peak.type(), peak.unit(), false, site));
    }
    for (Heap.Look look : recording.heap().looks()) {
      Heap.@Nullable Item[] items = new Heap.Item[recording.heap().count()];
      for (Heap.Item item : look.items()) {
        boolean closure = item.applicable() && !timeline.data().get(item.number());
        if (!closure && !recording.heap().result().get(item.number())) {
          items[item.number()] = item;
        }
      }
      // The newest cell reaches all of a stack, and the oldest all of a queue.
      largest = larger(largest, widestReach(recording, look.items(), items, true));
      largest = larger(largest, widestReach(recording, look.items(), items, false));
    }
    return Optional.ofNullable(largest);
  }

  private static @Nullable Structure larger(@Nullable Structure one, @Nullable Structure other) {
    // A container and the links out of it are one structure; the container names it better.
    return one == null || (other != null && other.size > one.size + 1) ? other : one;
  }

  private static @Nullable Structure widestReach(
      Recording recording,
      List<Heap.Item> roots,
      Heap.@Nullable Item[] items,
      boolean newestFirst) {
    BitSet counted = new BitSet(items.length);
    Heap.Item[] reached = new Heap.Item[roots.size()];
    Structure widest = null;
    for (int i = 0; i < roots.size(); i++) {
      Heap.Item root = items[roots.get(newestFirst ? roots.size() - 1 - i : i).number()];
      if (root == null || counted.get(root.number())) {
        continue;
      }
      counted.set(root.number());
      reached[0] = root;
      int count = 1;
      int size = 0;
      for (int next = 0; next < count; next++) {
        size += reached[next].weight();
        for (int link : reached[next].links()) {
          Heap.Item item = items[link];
          if (item != null && !counted.get(link)) {
            counted.set(link);
            reached[count++] = item;
          }
        }
      }
      if (widest == null || size > widest.size) {
        Heap.Item typical = commonest(reached, count);
        Site site = recording.sites().get(typical.site());
        widest =
            new Structure(
                size, typical.type(), count > 1 ? "objects" : "elements", count > 1, site);
      }
    }
    return widest;
  }

  /** The first of the items near the middle that links to others: a cell, not what it holds. */
  private static Heap.Item commonest(Heap.Item[] items, int count) {
    for (int i = count / 2; i < count; i++) {
      if (items[i].links().length > 0) {
        return items[i];
      }
    }
    return items[0];
  }
}
