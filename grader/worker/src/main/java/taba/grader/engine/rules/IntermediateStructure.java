package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;

/**
 * The data that a run built and that is no part of its result. It is named after its largest part.
 *
 * <p>Objects count together if they refer to one another, so nested Pairs add up and a new Pair at
 * each return does not. Containers and chains that carry data from step to step are added up: nine
 * ArrayLists of 29 elements are 261 cells. A container that one step fills counts alone if it is
 * small or is not used later, as with {@code List.of(a, b, c)} or a varargs array at each step.
 *
 * @param size the cells of all its parts
 * @param partSize the cells of the largest part
 * @param count how many objects of its type that part has, or how much its container holds
 * @param cursors the nodes of the input that its parts keep from step to step, as an index does
 * @param linked whether that part is many objects that refer to one another, not one container
 * @param site where that part is made or filled
 */
public record IntermediateStructure(
    int size,
    int partSize,
    int count,
    int cursors,
    String type,
    String unit,
    boolean linked,
    ProbeSite site) {

  /** A container this small that one step fills is a tuple, such as a call may hand on. */
  private static final int MAX_TUPLE = 8;

  static Optional<IntermediateStructure> of(Timeline timeline) {
    Recording recording = timeline.recording();
    List<IntermediateStructure> parts = new ArrayList<>();
    int inContainers = 0;
    int cursors = 0;
    for (HeapRecord.Peak peak : recording.heap().peaks()) {
      ProbeSite site = recording.sites().get(peak.site());
      parts.add(
          new IntermediateStructure(
              peak.size(), peak.size(), peak.size(), 0, peak.type(), peak.unit(), false, site));
      if (carriesDataOn(peak, timeline)) {
        inContainers += peak.size();
        cursors = Math.max(cursors, peak.cursors());
      }
    }
    int inChains = 0;
    for (HeapRecord.Snapshot snapshot : recording.heap().snapshots()) {
      HeapRecord.@Nullable Item[] data = dataByNumber(snapshot, timeline);
      List<HeapRecord.Item> largest = LargestReachableSet.of(snapshot.items(), data);
      List<HeapRecord.Item> chains =
          largest.size() > 1 ? ObjectChains.members(snapshot.items(), data, timeline) : List.of();
      // The tuples that point into one chain are among its members, but do not name it well.
      boolean scattered = HeapRecord.Item.weight(chains) > 2 * HeapRecord.Item.weight(largest);
      addLinked(parts, scattered ? chains : largest, recording);
      inChains = Math.max(inChains, HeapRecord.Item.weight(chains));
      cursors = Math.max(cursors, chains.stream().mapToInt(HeapRecord.Item::cursors).sum());
    }
    int total = inContainers + inChains;
    int kept = cursors;
    return parts.stream().reduce(IntermediateStructure::larger).map(part -> part.amid(total, kept));
  }

  /** Whether a container takes things from one step to another, and so counts toward the sum. */
  private static boolean carriesDataOn(HeapRecord.Peak peak, Timeline timeline) {
    HeapRecord.Lifetime life = peak.lifetime();
    if (life == null) {
      return false;
    }
    int filledIn = timeline.stepAt(life.firstGrew());
    return timeline.stepAt(life.lastGrew()) > filledIn
        || (peak.size() > MAX_TUPLE && timeline.stepAt(life.lastUsed()) > filledIn);
  }

  /** The objects that are neither closures nor part of the result. */
  private static HeapRecord.@Nullable Item[] dataByNumber(
      HeapRecord.Snapshot snapshot, Timeline timeline) {
    HeapRecord heap = timeline.recording().heap();
    HeapRecord.@Nullable Item[] data = new HeapRecord.Item[heap.count()];
    for (HeapRecord.Item item : snapshot.items()) {
      boolean closure = item.applicable() && !timeline.data().get(item.number());
      if (!closure && !heap.result().get(item.number())) {
        data[item.number()] = item;
      }
    }
    return data;
  }

  private static void addLinked(
      List<IntermediateStructure> parts, List<HeapRecord.Item> items, Recording recording) {
    if (items.isEmpty()) {
      return;
    }
    // An item near the middle that links to others is a cell, and not what a cell holds.
    HeapRecord.Item typical = items.get(0);
    for (int i = items.size() - 1; i >= items.size() / 2; i--) {
      typical = items.get(i).links().length > 0 ? items.get(i) : typical;
    }
    boolean linked = items.size() > 1;
    ProbeSite site = recording.sites().get(typical.site());
    String unit = linked ? "objects" : "elements";
    int size = HeapRecord.Item.weight(items);
    String type = typical.type();
    int count =
        linked ? (int) items.stream().filter(item -> item.type().equals(type)).count() : size;
    parts.add(new IntermediateStructure(size, size, count, 0, type, unit, linked, site));
  }

  /** A container and the objects in it are one structure, and the container names it better. */
  private IntermediateStructure larger(IntermediateStructure later) {
    int margin = !linked && later.linked ? 2 * partSize + MAX_TUPLE : partSize;
    return later.partSize > margin ? later.amid(size, 0) : amid(later.size, 0);
  }

  private IntermediateStructure amid(int total, int kept) {
    return new IntermediateStructure(
        Math.max(size, total), partSize, count, kept, type, unit, linked, site);
  }
}
