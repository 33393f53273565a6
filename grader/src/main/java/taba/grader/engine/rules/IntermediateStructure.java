package taba.grader.engine.rules;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;

/**
 * Something that a run built and that is no part of its result.
 *
 * @param linked whether it is many objects that refer to one another, not one container
 * @param site where it is made or filled
 */
public record IntermediateStructure(
    int size, String type, String unit, boolean linked, ProbeSite site) {

  static Optional<IntermediateStructure> largest(Timeline timeline) {
    Recording recording = timeline.recording();
    IntermediateStructure largest = null;
    for (HeapRecord.Peak peak : recording.heap().peaks()) {
      ProbeSite site = recording.sites().get(peak.site());
      largest =
          larger(
              largest,
              new IntermediateStructure(peak.size(), peak.type(), peak.unit(), false, site));
    }
    for (HeapRecord.Snapshot look : recording.heap().looks()) {
      HeapRecord.@Nullable Item[] items = new HeapRecord.Item[recording.heap().count()];
      for (HeapRecord.Item item : look.items()) {
        boolean closure = item.applicable() && !timeline.data().get(item.number());
        if (!closure && !recording.heap().result().get(item.number())) {
          items[item.number()] = item;
        }
      }
      largest = larger(largest, linked(LargestReachableSet.widest(look.items(), items), recording));
    }
    return Optional.ofNullable(largest);
  }

  private static @Nullable IntermediateStructure larger(
      @Nullable IntermediateStructure one, @Nullable IntermediateStructure other) {
    // A container and the links out of it are one structure; the container names it better.
    return one == null || (other != null && other.size > one.size + 1) ? other : one;
  }

  private static @Nullable IntermediateStructure linked(
      List<HeapRecord.Item> items, Recording recording) {
    if (items.isEmpty()) {
      return null;
    }
    // An item near the middle that links to others is a cell, and not what a cell holds.
    HeapRecord.Item typical = items.get(0);
    for (int i = items.size() - 1; i >= items.size() / 2; i--) {
      typical = items.get(i).links().length > 0 ? items.get(i) : typical;
    }
    boolean several = items.size() > 1;
    ProbeSite site = recording.sites().get(typical.site());
    return new IntermediateStructure(
        LargestReachableSet.weight(items),
        typical.type(),
        several ? "objects" : "elements",
        several,
        site);
  }
}
