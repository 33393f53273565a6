package taba.grader.engine.recorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.PossibleClosure;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.ProbeListener;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.probe.UnrecordedCall;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.SiteTable;

/**
 * Numbers the objects that a run makes, and describes them as a {@link HeapRecord}: which refers to
 * which, and which belong to the result. The rules decide from that what is a structure.
 *
 * <pre>{@code
 * <T> Optional<T> last(ConsList<T> vs) {
 *   ConsList<T> stack = nil();
 *   for (; !vs.isEmpty(); vs = vs.tail()) stack = cons(vs.head(), stack);
 *   return Optional.of(stack.head());
 * }
 * }</pre>
 *
 * For {@code last([a, b])}:
 *
 * <pre>
 * what the probes report    what this class makes of it
 * a Nil is made             object 0
 * a Cons is made            object 1, which refers to 0
 * a Cons is made            object 2, which refers to 1
 * the JDK gives an Optional object 3
 * the run ends              the answer reaches only 3, so 0, 1 and 2 are in the snapshot
 * </pre>
 *
 * The input's own nodes and its elements get no number.
 */
final class AllocationTracker implements ProbeListener.HeapListener {
  private static final int[] NO_LINKS = {};

  /** An object is one cell, and one more for each field that it fills beyond this many. */
  private static final int MAX_FIELDS_IN_A_CELL = 4;

  /** A larger array or collection is weighed as a container, whatever becomes of it later. */
  private static final int MAX_SLOTS_IN_A_NODE = 4;

  private final IntSupplier clock;
  private final PeakSizeTracker sizes;

  private final IdentityHashMap<Object, Integer> untagged = new IdentityHashMap<>();
  private final BitSet madeInRun = new BitSet();
  private final List<HeapRecord.Snapshot> snapshots = new ArrayList<>();

  /** For each JDK object that cannot be looked into, the numbered objects that it was made from. */
  private final IdentityHashMap<Object, Object[]> hiddenContents = new IdentityHashMap<>(2);

  private final FormerLinks formerLinks = new FormerLinks();
  private final List<Object> handed = new ArrayList<>();
  private Object[] objects = new Object[64];
  private int count;

  /** Whether any numbered object is of a kind whose links can change. */
  private boolean anyMutable;

  private int[] sites = new int[64];
  private int[] times = new int[64];

  AllocationTracker(IntSupplier clock) {
    this.clock = clock;
    this.sizes = new PeakSizeTracker(clock);
  }

  int count() {
    return count;
  }

  int site(int number) {
    return number < 0 ? SiteTable.OUTSIDE : sites[number];
  }

  /** The object's number, which it gets now if it has none. */
  int number(Object object) {
    int number = find(object);
    if (number == EventLog.NONE) {
      number = add(object);
      anyMutable |=
          !(object instanceof LambdaObject
              || object instanceof Record
              || object instanceof Optional<?>);
      if (object instanceof TaggedObject tagged) {
        tagged.taba$tag(number);
      } else {
        untagged.put(object, number);
      }
    }
    return number;
  }

  private int add(Object object) {
    if (count == objects.length) {
      objects = Arrays.copyOf(objects, count * 4);
      sites = Arrays.copyOf(sites, count * 4);
      times = Arrays.copyOf(times, count * 4);
    }
    objects[count] = object;
    sites[count] = Probe.site;
    times[count] = clock.getAsInt();
    return count++;
  }

  int made(Object object) {
    int number = number(object);
    madeInRun.set(number);
    return number;
  }

  @Override
  public void handed(@Nullable Object object) {
    if (object != null && find(object) != EventLog.NONE) {
      handed.add(object);
    }
  }

  @Override
  public void lent(Object array) {
    sizes.lent(array);
  }

  @Override
  public void obtained(Object object) {
    if (!(object instanceof TaggedObject)) {
      if (JdkContainers.holdsObjects(object) || JdkContainers.isSingleCell(object)) {
        made(object);
      } else if (!handed.isEmpty()
          && hiddenContents.putIfAbsent(object, handed.toArray()) == null) {
        made(object);
      }
      sizes.obtained(object);
    }
    handed.clear();
  }

  private @Nullable Object[] contents(Object object) {
    Object[] hidden =
        object instanceof TaggedObject || hiddenContents.isEmpty()
            ? null
            : hiddenContents.get(object);
    return hidden != null ? hidden : JdkContainers.contents(object);
  }

  @Override
  public void touched(Object object) {
    if (JdkContainers.isSingleCell(object)) {
      assigned(object);
    } else if (!hiddenContents.isEmpty() && hiddenContents.containsKey(object)) {
      // A list can be filled through its iterator.
      sizes.touched(object);
      Arrays.stream(contents(object)).filter(Collection.class::isInstance).forEach(sizes::touched);
    } else {
      sizes.touched(object);
      int number =
          object instanceof Collection<?> || object instanceof Map<?, ?>
              ? find(object)
              : EventLog.NONE;
      if (number != EventLog.NONE) {
        rememberLinks(object, number);
      }
    }
  }

  @Override
  public void stored(Object array, int from, int count) {
    sizes.stored(array, from, count);
    assigned(array);
  }

  @Override
  public void joined(Object whole, Object first, Object second) {
    sizes.joined(whole, first, second);
  }

  @Override
  public void buffered(Object stream) {
    sizes.buffered(stream);
  }

  @Override
  public void assigned(Object object) {
    int number = find(object);
    if (number == EventLog.NONE || !madeInRun.get(number)) {
      sizes.reused(object);
    } else {
      anyMutable = true;
      rememberLinks(object, number);
    }
  }

  private void rememberLinks(Object object, int number) {
    boolean node =
        object instanceof Object[] array
            ? array.length <= MAX_SLOTS_IN_A_NODE
            : !JdkContainers.isArray(object) && JdkContainers.size(object) <= MAX_SLOTS_IN_A_NODE;
    if (node && formerLinks.hasRoomFor(number)) {
      formerLinks.remember(number, links(contents(object)));
    }
  }

  /**
   * Notes the links as they are now, since a structure may be taken apart before the end. If none
   * of them can change, the last snapshot will show them all.
   */
  void snapshot() {
    UnrecordedCall.get(
        () -> {
          sizes.inspectAll();
          return anyMutable && snapshots.add(snapshotBeside(new BitSet(), false));
        },
        false);
  }

  HeapRecord finish(ResultParts answer) {
    BitSet result = reachedFrom(answer.roots());
    untagged.forEach(
        (object, number) -> {
          if (object instanceof char[] && answer.isText(object, JdkContainers.size(object))) {
            result.set(number);
          }
        });
    sizes.inspectAll();
    snapshots.add(snapshotBeside(result, true));
    List<HeapRecord.Peak> peaks =
        sizes.peaks(
            (object, size) -> {
              int number = find(object);
              return (number != EventLog.NONE && result.get(number)) || answer.holds(object, size);
            });
    return new HeapRecord(count(), times, result, snapshots, peaks);
  }

  /** A lambda never changes, so only the last snapshot holds the lambdas. */
  private HeapRecord.Snapshot snapshotBeside(BitSet result, boolean last) {
    List<HeapRecord.Item> items = new ArrayList<>();
    for (int at = madeInRun.nextSetBit(0); at >= 0; at = madeInRun.nextSetBit(at + 1)) {
      Object object = objects[at];
      boolean lambda = object instanceof LambdaObject;
      if (!result.get(at) && (last || !lambda)) {
        String type = lambda ? "lambda" : ValueFormatter.typeName(object.getClass());
        @Nullable Object[] contents = contents(object);
        items.add(
            new HeapRecord.Item(
                at,
                type,
                sites[at],
                Math.max(1, weight(object, contents)),
                formerLinks.addedTo(at, links(contents)),
                lambda || object instanceof PossibleClosure));
      }
    }
    return new HeapRecord.Snapshot(items);
  }

  private static int weight(Object object, @Nullable Object[] contents) {
    if (object instanceof TaggedObject) {
      return 1 + JdkContainers.filledSlots(contents) - MAX_FIELDS_IN_A_CELL;
    }
    return JdkContainers.size(object);
  }

  private BitSet reachedFrom(Iterable<@Nullable Object> roots) {
    BitSet reached = new BitSet();
    int[] pending = new int[count() + 1];
    int size = 0;
    for (Object object : roots) {
      int root = find(object);
      if (root != EventLog.NONE) {
        reached.set(root);
        pending[size++] = root;
      }
    }
    while (size > 0) {
      for (int link : links(contents(objects[pending[--size]]))) {
        if (!reached.get(link)) {
          reached.set(link);
          pending[size++] = link;
        }
      }
    }
    return reached;
  }

  private int[] links(@Nullable Object[] contents) {
    int[] links = NO_LINKS;
    int size = 0;
    for (Object content : contents) {
      int number = find(content);
      if (number != EventLog.NONE) {
        links = size == 0 ? new int[contents.length] : links;
        links[size++] = number;
      }
    }
    return size == links.length ? links : Arrays.copyOf(links, size);
  }

  /** The object's number, or NONE if it has none yet. */
  int find(@Nullable Object object) {
    if (object instanceof Integer || object instanceof String) {
      return EventLog.NONE;
    } else if (object instanceof TaggedObject tagged) {
      return ifOurs(tagged.taba$tag(), object);
    }
    boolean possible =
        object != null
            && !untagged.isEmpty()
            && (!hiddenContents.isEmpty()
                || JdkContainers.holdsObjects(object)
                || JdkContainers.isSingleCell(object));
    return possible ? untagged.getOrDefault(object, EventLog.NONE) : EventLog.NONE;
  }

  /** A tag may be left over from another run. */
  private int ifOurs(int tag, Object object) {
    return tag >= 0 && tag < count && objects[tag] == object ? tag : EventLog.NONE;
  }
}
