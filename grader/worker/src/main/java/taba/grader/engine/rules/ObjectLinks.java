package taba.grader.engine.rules;

import java.util.List;
import taba.grader.engine.recording.HeapRecord;

/** Which objects refer to which at the end of a run. */
final class ObjectLinks {
  /**
   * A closure may hold the next one through this many references, as in an Optional in a record.
   */
  private static final int MAX_DISTANCE = 5;

  /** An object with more links than this is a container, and is not searched. */
  private static final int MAX_LINKS = 8;

  private final HeapRecord heap;

  /** By object; left empty until it is needed, since most runs apply no closure within another. */
  private int[][] links = {};

  ObjectLinks(HeapRecord heap) {
    this.heap = heap;
  }

  boolean holds(int holder, int held) {
    if (links.length == 0) {
      links = new int[heap.count()][];
      List<HeapRecord.Snapshot> snapshots = heap.snapshots();
      if (!snapshots.isEmpty()) {
        snapshots
            .get(snapshots.size() - 1)
            .items()
            .forEach(item -> links[item.number()] = item.links());
      }
    }
    return reaches(holder, held, MAX_DISTANCE);
  }

  private boolean reaches(int from, int to, int distance) {
    int[] next = links[from];
    if (next == null || next.length > MAX_LINKS || distance == 0) {
      return false;
    }
    for (int link : next) {
      if (link == to) {
        return true;
      }
    }
    for (int link : next) {
      if (reaches(link, to, distance - 1)) {
        return true;
      }
    }
    return false;
  }
}
