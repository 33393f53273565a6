package taba.grader.engine.recorder;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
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
 * The input's own nodes and its elements get no number. Every other object that student code makes,
 * gets from the JDK or changes does, whatever its class: {@link HeapWalker} finds what it holds.
 */
final class AllocationTracker implements ProbeListener.HeapListener {
  /**
   * A longer string or number is too much alone, so only the longest is kept from the collector.
   */
  private static final int MAX_KEPT_VALUE = 256;

  private static final String PLACES = "pool of fields and older objects";

  private final IntSupplier clock;
  private final Predicate<Object> input;
  private final HeapWalker walker;
  private final PeakSizeTracker sizes;
  private final LastingPlaces lasting;

  private final IdentityHashMap<Object, Integer> untagged = new IdentityHashMap<>();

  /** The objects that the run has made or may have changed. The rest are older closures. */
  private final BitSet tracked = new BitSet();

  private final List<HeapRecord.Snapshot> snapshots = new ArrayList<>();
  private Object[] objects = new Object[64];
  private int[] sites = new int[64];
  private int[] times = new int[64];
  private int count;

  /** Whether any numbered object is of a kind whose links can change. */
  private boolean anyMutable;

  private @Nullable ContainerGauge largestValue;
  private int lastingSite;

  /** The predicate tells which objects are the input's own. */
  AllocationTracker(IntSupplier clock, Predicate<Object> input) {
    this.clock = clock;
    this.input = input;
    this.walker = new HeapWalker(this::find, input);
    this.sizes = new PeakSizeTracker(clock, walker);
    this.lasting = new LastingPlaces(object -> isTracked(find(object)) || input.test(object));
  }

  int count() {
    return count;
  }

  int site(int number) {
    return number < 0 ? SiteTable.OUTSIDE : sites[number];
  }

  /** The run is a call of this object, which is older, like all that it refers to. */
  void startFrom(Object solution) {
    lasting.markOlder(solution);
  }

  /** The object's number, which it gets now if it has none. */
  int number(Object object) {
    int number = find(object);
    if (number != EventLog.NONE) {
      return number;
    } else if (count == objects.length) {
      objects = Arrays.copyOf(objects, count * 4);
      sites = Arrays.copyOf(sites, count * 4);
      times = Arrays.copyOf(times, count * 4);
    }
    objects[count] = object;
    sites[count] = Probe.site;
    times[count] = clock.getAsInt();
    anyMutable |=
        !(object instanceof LambdaObject
            || object instanceof Record
            || object instanceof Optional<?>);
    if (object instanceof TaggedObject tagged) {
      tagged.taba$tag(count);
    } else {
      untagged.put(object, count);
    }
    return count++;
  }

  int made(Object object) {
    int number = number(object);
    tracked.set(number);
    return number;
  }

  @Override
  public void obtained(Object object) {
    if (object instanceof TaggedObject || !ObjectFields.hasJdkState(object) || input.test(object)) {
      return;
    } else if (ObjectSizes.isValue(object)) {
      obtainedValue(object);
    } else if (object instanceof Optional<?>) {
      // It is one cell for good, so the snapshots say all that there is to say.
      made(object);
    } else if (find(object) == EventLog.NONE) {
      sizes.obtained(object, made(object));
    }
  }

  private void obtainedValue(Object value) {
    if (ObjectSizes.isPacked(value)) {
      int size = ObjectSizes.stated(value);
      if (size <= MAX_KEPT_VALUE) {
        sizes.obtained(value, made(value));
      } else if (largestValue == null || size > largestValue.peak()) {
        largestValue = new ContainerGauge(value, Probe.site, 0);
        largestValue.hold(size);
      }
    }
  }

  @Override
  public void touched(Object object) {
    if (ObjectFields.hasJdkState(object) && !ObjectSizes.isValue(object)) {
      changing(object).lent();
    }
  }

  @Override
  public void stored(Object array, int from, int count) {
    if (from >= 0 && count > 0 && count <= Array.getLength(array) - from) {
      changing(array).written(from, count);
    }
  }

  @Override
  public void assigned(Object object) {
    changing(object);
  }

  @Override
  public void buffered(Object stream) {
    ContainerGauge gauge = changing(stream);
    gauge.hold(gauge.peak() + 1);
  }

  @Override
  public void filled(String name, int places, @Nullable Object value) {
    if (lasting.fill(name, places, value)) {
      lastingSite = Probe.site;
      made(lasting.values);
    }
  }

  @Override
  public void staticRead(String name, Object value) {
    lasting.fieldRead(name, value);
  }

  private ContainerGauge changing(Object object) {
    anyMutable = true;
    if (lasting.reuse(object)) {
      lastingSite = Probe.site;
      made(lasting.values);
    }
    return sizes.used(object, made(object));
  }

  /**
   * Notes the links as they are now, since a structure may be taken apart before the end. If none
   * of them can change, the last snapshot will show them all.
   */
  void snapshot() {
    UnrecordedCall.get(
        () -> anyMutable && snapshots.add(snapshotBeside(new BitSet(), false)), false);
  }

  HeapRecord finish(ResultParts answer) {
    BitSet result = reachedFrom(answer.roots());
    untagged.forEach(
        (object, number) -> {
          if (ResultParts.mayBecomeAnswer(object)
              && answer.holds(object, sizes.most(object, number))) {
            result.set(number);
          }
        });
    snapshots.add(snapshotBeside(result, true));
    List<HeapRecord.Peak> peaks = sizes.peaks(result);
    if (largestValue != null && !answer.holds(largestValue.container, largestValue.peak())) {
      peaks.add(largestValue.toPeak());
    }
    if (!lasting.values.isEmpty()) {
      var wholeRun = new HeapRecord.Lifetime(0, Integer.MAX_VALUE, Integer.MAX_VALUE);
      int size = lasting.values.size();
      peaks.add(new HeapRecord.Peak(PLACES, "values", lastingSite, size, 0, wholeRun));
    }
    return new HeapRecord(count(), times, result, snapshots, peaks);
  }

  /** A lambda never changes, so only the last snapshot holds the lambdas. */
  private HeapRecord.Snapshot snapshotBeside(BitSet result, boolean last) {
    List<HeapRecord.Item> items = new ArrayList<>();
    for (int at = tracked.nextSetBit(0); at >= 0; at = tracked.nextSetBit(at + 1)) {
      Object object = objects[at];
      if (!result.get(at) && (last || !(object instanceof LambdaObject))) {
        HeapWalker.Contents contents = sizes.inspect(object, at);
        items.add(
            new HeapRecord.Item(
                at,
                typeName(object),
                sites[at],
                Math.max(1, contents.cells()),
                contents.cursors(),
                contents.links(),
                object instanceof PossibleClosure || isComposition(object, contents)));
      }
    }
    return new HeapRecord.Snapshot(items);
  }

  @SuppressWarnings("ReferenceEquality") // A list of the student's may have the same values.
  private String typeName(Object object) {
    if (object == lasting.values) {
      return "stored";
    }
    return object instanceof LambdaObject ? "lambda" : ObjectSizes.typeName(object);
  }

  /** Whether it is a lambda of the JDK's that only joins closures, as thenComparing makes. */
  private boolean isComposition(Object object, HeapWalker.Contents contents) {
    return !(object instanceof TaggedObject)
        && object.getClass().isHidden()
        && Arrays.stream(contents.links())
            .mapToObj(link -> objects[link])
            .allMatch(held -> held instanceof PossibleClosure || held.getClass().isHidden());
  }

  private BitSet reachedFrom(Iterable<@Nullable Object> roots) {
    BitSet reached = new BitSet();
    int[] pending = new int[count() + 1];
    int size = 0;
    for (Object object : roots) {
      int root = object == null ? EventLog.NONE : find(object);
      if (root != EventLog.NONE) {
        reached.set(root);
        pending[size++] = root;
      }
    }
    while (size > 0) {
      int at = pending[--size];
      for (int link : walker.walk(objects[at], at).links()) {
        if (!reached.get(link)) {
          reached.set(link);
          pending[size++] = link;
        }
      }
    }
    return reached;
  }

  private boolean isTracked(int number) {
    return number != EventLog.NONE && tracked.get(number);
  }

  /** The object's number, or NONE if it has none yet. */
  @SuppressWarnings("ReferenceEquality") // A tag may be left over from another run.
  int find(Object object) {
    if (object instanceof TaggedObject tagged) {
      int tag = tagged.taba$tag();
      return tag >= 0 && tag < count && objects[tag] == object ? tag : EventLog.NONE;
    }
    return untagged.isEmpty() || !ObjectFields.hasJdkState(object)
        ? EventLog.NONE
        : untagged.getOrDefault(object, EventLog.NONE);
  }
}
