package taba.grader.engine.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.SiteTable;

/** Keeps the objects that a run makes or touches, and describes them as a {@link HeapRecord}. */
final class AllocationTracker {
  private static final int[] NO_LINKS = {};

  private final List<Object> objects = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> untagged = new IdentityHashMap<>();
  private final BitSet born = new BitSet();
  private final List<HeapRecord.Snapshot> looks = new ArrayList<>();
  private final PeakSizeTracker gauges = new PeakSizeTracker();
  private int[] sites = new int[64];

  int count() {
    return objects.size();
  }

  int site(int number) {
    return number < 0 ? SiteTable.OUTSIDE : sites[number];
  }

  /** The object's number, which it gets now if it has none. */
  int number(Object object) {
    int number = find(object);
    if (number == EventLog.NONE) {
      number = objects.size();
      objects.add(object);
      if (number == sites.length) {
        sites = Arrays.copyOf(sites, number * 4);
      }
      sites[number] = Probe.site;
      if (object instanceof TaggedObject tagged) {
        tagged.taba$tag(number);
      } else {
        untagged.put(object, number);
      }
    }
    return number;
  }

  int made(Object object) {
    int number = number(object);
    born.set(number);
    return number;
  }

  void obtained(Object object) {
    if (object instanceof TaggedObject) {
      return;
    }
    if (JdkContainers.holdsObjects(object)) {
      made(object);
    }
    gauges.obtained(object);
  }

  void touched(Object object) {
    gauges.touched(object);
  }

  void stored(Object array, int from, int count) {
    gauges.stored(array, from, count);
  }

  void joined(Object whole, Object first, Object second) {
    gauges.joined(whole, first, second);
  }

  void buffered(Object stream) {
    gauges.buffered(stream);
  }

  void assigned(Object object) {
    int number = find(object);
    if (number == EventLog.NONE || !born.get(number)) {
      gauges.reused(object);
    }
  }

  /** Notes the links as they are now, since a structure may be taken apart before the end. */
  void look() {
    UnrecordedCall.get(() -> looks.add(lookBeside(new BitSet(), false)), false);
  }

  HeapRecord finish(@Nullable Object answer) {
    BitSet result = reachedFrom(answer);
    looks.add(lookBeside(result, true));
    List<HeapRecord.Peak> peaks =
        gauges.peaks(
            object -> {
              int number = find(object);
              return object == answer || (number != EventLog.NONE && result.get(number));
            });
    return new HeapRecord(count(), result, looks, peaks);
  }

  /** A lambda never changes, so the last look at it is enough. */
  private HeapRecord.Snapshot lookBeside(BitSet result, boolean last) {
    gauges.sampleAll();
    List<HeapRecord.Item> items = new ArrayList<>();
    for (int number = born.nextSetBit(0); number >= 0; number = born.nextSetBit(number + 1)) {
      Object object = objects.get(number);
      if (!result.get(number) && (last || !(object instanceof LambdaObject))) {
        String type =
            object instanceof LambdaObject ? "lambda" : ValueFormatter.typeName(object.getClass());
        int weight = Math.max(1, JdkContainers.filledSlots(object));
        boolean applicable = object instanceof PossibleClosure;
        items.add(
            new HeapRecord.Item(number, type, sites[number], weight, links(object), applicable));
      }
    }
    return new HeapRecord.Snapshot(items);
  }

  private BitSet reachedFrom(@Nullable Object answer) {
    BitSet reached = new BitSet();
    int[] pending = new int[count() + 1];
    int size = 0;
    int root = find(answer);
    if (root != EventLog.NONE) {
      reached.set(root);
      pending[size++] = root;
    }
    while (size > 0) {
      for (int link : links(objects.get(pending[--size]))) {
        if (!reached.get(link)) {
          reached.set(link);
          pending[size++] = link;
        }
      }
    }
    return reached;
  }

  private int[] links(Object object) {
    int[] links = NO_LINKS;
    int size = 0;
    @Nullable Object[] contents = JdkContainers.contents(object);
    for (Object content : contents) {
      int number = find(content);
      if (number != EventLog.NONE) {
        links = size == 0 ? new int[contents.length] : links;
        links[size++] = number;
      }
    }
    return size == links.length ? links : Arrays.copyOf(links, size);
  }

  private int find(@Nullable Object object) {
    if (object instanceof TaggedObject tagged) {
      int number = tagged.taba$tag();
      boolean ours = number >= 0 && number < objects.size() && objects.get(number) == object;
      return ours ? number : EventLog.NONE;
    }
    boolean possible = object != null && !untagged.isEmpty() && JdkContainers.holdsObjects(object);
    return possible ? untagged.getOrDefault(object, EventLog.NONE) : EventLog.NONE;
  }
}
