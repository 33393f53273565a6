package taba.grader.engine.recorder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The first few links that each object had before it was written to. With them, a structure that is
 * built and taken apart between two snapshots is still seen. Only a few are kept, or else a
 * variable that holds one tuple after another would seem to hold them all.
 */
final class FormerLinks {
  private static final int MAX_LINKS = 4;
  private static final int[] NONE = {};

  private final Map<Integer, int[]> byObject = new HashMap<>();

  void remember(int object, int[] links) {
    if (links.length > 0 && byObject.getOrDefault(object, NONE).length < MAX_LINKS) {
      int[] all = addedTo(object, links);
      byObject.put(object, Arrays.copyOf(all, Math.min(all.length, MAX_LINKS)));
    }
  }

  /** The object's former links, and then those of these that are new. */
  int[] addedTo(int object, int[] links) {
    int[] former = byObject.isEmpty() ? null : byObject.get(object);
    return former == null
        ? links
        : IntStream.concat(Arrays.stream(former), Arrays.stream(links)).distinct().toArray();
  }
}
