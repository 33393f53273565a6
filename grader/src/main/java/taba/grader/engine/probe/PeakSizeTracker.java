package taba.grader.engine.probe;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.HeapRecord;

/** High-water marks of the things whose insides carry no probes. */
final class PeakSizeTracker {
  /** Anything smaller cannot be a structure, and most strings and tuples are. */
  private static final int NOTICEABLE = 4;

  private final IdentityHashMap<Object, Gauge> byObject = new IdentityHashMap<>();
  private final List<Gauge> gauges = new ArrayList<>();
  private final Set<Object> reused = Collections.newSetFromMap(new IdentityHashMap<>());
  private int reusedSite;
  private @Nullable Gauge longestText;

  /** How far one object has risen above the emptiest that it has been in this run. */
  private static final class Gauge {
    final Object object;
    final int site = Probe.site;
    final BitSet slots = new BitSet(0);
    int floor;
    int peak;

    Gauge(Object object, int floor) {
      this.object = object;
      this.floor = floor;
    }

    void sample(int size) {
      if (size >= 0) {
        floor = Math.min(floor, size);
        peak = Math.max(peak, size - floor);
      }
    }
  }

  void obtained(Object object) {
    if (object instanceof String text) {
      // Strings never change, so only the longest is kept.
      int longest = longestText == null ? NOTICEABLE : longestText.peak;
      int size = text.length() > longest ? JdkContainers.size(text) : 0;
      if (size > longest) {
        longestText = new Gauge(text, 0);
        longestText.sample(size);
      }
    } else {
      int size =
          object instanceof StringBuilder text && !hasOutgrown(text)
              ? -1
              : JdkContainers.size(object);
      if (size >= 0) {
        gauge(object, 0).sample(size);
      }
    }
  }

  void touched(Object object) {
    if (object instanceof Stream.Builder<?>
        || object instanceof IntStream.Builder
        || object instanceof LongStream.Builder
        || object instanceof DoubleStream.Builder) {
      buffered(object);
    } else if (!(object instanceof StringBuilder text) || hasOutgrown(text)) {
      int size = JdkContainers.size(object);
      if (size >= 0) {
        gauge(object, size).sample(size);
      }
    }
  }

  /** Reading a long text at every append would take quadratic time; each tenth more will do. */
  private boolean hasOutgrown(StringBuilder text) {
    Gauge gauge = byObject.get(text);
    return gauge == null
        || text.length() <= gauge.floor
        || 10L * text.length() > 11L * (gauge.floor + gauge.peak);
  }

  void stored(Object array, int from, int count) {
    int length = Array.getLength(array);
    if (length > NOTICEABLE && from >= 0 && count > 0 && count <= length - from) {
      gauge(array, 0).slots.set(from, from + count);
    }
  }

  /** One more element goes into a stream's own buffer. */
  void buffered(Object stream) {
    gauge(stream, 0).peak++;
  }

  /** Two streams have been concatenated. */
  void joined(Object whole, Object first, Object second) {
    gauge(whole, 0).peak = Math.max(1, gauge(first, 0).peak) + Math.max(1, gauge(second, 0).peak);
  }

  /** An object older than the run is being filled: many of those are a preallocated structure. */
  void reused(Object object) {
    if (reused.add(object)) {
      reusedSite = Probe.site;
    }
  }

  void sampleAll() {
    for (Gauge gauge : gauges) {
      if (!gauge.object.getClass().isArray()) {
        gauge.sample(JdkContainers.size(gauge.object));
      }
    }
  }

  List<HeapRecord.Peak> peaks(Predicate<Object> inResult) {
    List<Gauge> all = new ArrayList<>(gauges);
    if (longestText != null) {
      all.add(longestText);
    }
    List<HeapRecord.Peak> peaks = new ArrayList<>();
    for (Gauge gauge : all) {
      int size = Math.max(gauge.peak, gauge.slots.cardinality());
      if (size > NOTICEABLE && !inResult.test(gauge.object)) {
        String type = JdkContainers.typeName(gauge.object);
        peaks.add(new HeapRecord.Peak(type, JdkContainers.unit(gauge.object), gauge.site, size));
      }
    }
    if (reused.size() > NOTICEABLE) {
      peaks.add(new HeapRecord.Peak("pool", "objects", reusedSite, reused.size()));
    }
    return peaks;
  }

  private Gauge gauge(Object object, int floor) {
    Gauge gauge = byObject.get(object);
    if (gauge == null) {
      gauge = new Gauge(object, floor);
      byObject.put(object, gauge);
      gauges.add(gauge);
    }
    return gauge;
  }
}
