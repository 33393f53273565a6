package taba.grader.rules;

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
      largest = larger(largest, linked(Reach.widest(look.items(), items), recording));
    }
    return Optional.ofNullable(largest);
  }

  private static @Nullable Structure larger(@Nullable Structure one, @Nullable Structure other) {
    // A container and the links out of it are one structure; the container names it better.
    return one == null || (other != null && other.size > one.size + 1) ? other : one;
  }

  private static @Nullable Structure linked(List<Heap.Item> items, Recording recording) {
    if (items.isEmpty()) {
      return null;
    }
    // An item near the middle that links to others is a cell, and not what a cell holds.
    Heap.Item typical = items.get(0);
    for (int i = items.size() - 1; i >= items.size() / 2; i--) {
      typical = items.get(i).links().length > 0 ? items.get(i) : typical;
    }
    boolean several = items.size() > 1;
    Site site = recording.sites().get(typical.site());
    return new Structure(
        Reach.weight(items), typical.type(), several ? "objects" : "elements", several, site);
  }
}
