package taba.grader.engine.recorder;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.recording.HeapRecord;

/** Tracks how full arrays, JDK containers, strings and big numbers get. They carry no probes. */
final class PeakSizeTracker {
  /** A container of up to this many things is not reported. */
  private static final int MAX_UNNOTICED = 4;

  /** Text of up to this many characters is a name or a number. */
  private static final int MAX_WORD = 24;

  /** A sum of products of longs needs up to this many bits, or as many digits as follow. */
  private static final int MAX_NUMBER_BITS = 136;

  private static final int MAX_NUMBER_DIGITS = 41;

  private final IntSupplier clock;
  private final IdentityHashMap<Object, ContainerGauge> byObject = new IdentityHashMap<>();
  private final List<ContainerGauge> gauges = new ArrayList<>();

  /** The objects older than the run that it has written to. Many of them are a pool. */
  private final Set<Object> reused = Collections.newSetFromMap(new IdentityHashMap<>(2));

  private int reusedSite;
  private @Nullable ContainerGauge longestText;
  private @Nullable ContainerGauge largestNumber;

  PeakSizeTracker(IntSupplier clock) {
    this.clock = clock;
  }

  /** The JDK has made an object or handed one over. */
  void obtained(Object object) {
    int size = JdkContainers.size(object);
    if (object instanceof String) {
      longestText = larger(longestText, object, size, MAX_WORD);
    } else if (JdkContainers.isBigNumber(object)) {
      int ordinary = object instanceof BigDecimal ? MAX_NUMBER_DIGITS : MAX_NUMBER_BITS;
      largestNumber = larger(largestNumber, object, size, ordinary);
    } else if (size >= 0) {
      ContainerGauge gauge = gauge(object);
      gauge.used(clock.getAsInt());
      gauge.hold(size, clock.getAsInt());
    }
  }

  /** Strings and numbers never change, and most are soon dropped, so only the largest is kept. */
  private static @Nullable ContainerGauge larger(
      @Nullable ContainerGauge largest, Object value, int size, int ordinary) {
    if (size <= ordinary || (largest != null && size <= largest.peak())) {
      return largest;
    }
    ContainerGauge gauge = new ContainerGauge(value);
    gauge.hold(size, 0);
    return gauge;
  }

  /** A JDK method of the object is about to be called. */
  void touched(Object object) {
    ContainerGauge gauge = byObject.get(object);
    if (gauge == null || !(object instanceof Collection<?>)) {
      if (JdkContainers.isStreamBuilder(object)) {
        buffered(object);
        return;
      } else if (object instanceof String
          || JdkContainers.isBigNumber(object)
          || JdkContainers.size(object) < 0) {
        return;
      }
    }
    if (gauge == null) {
      // It is older than the run, or the JDK has handed it to a closure. All that it holds counts.
      reused(object);
      gauge = gauge(object);
    }
    gauge.inspect();
    gauge.used(clock.getAsInt());
  }

  void stored(Object array, int from, int count) {
    int length = Array.getLength(array);
    if (length > MAX_UNNOTICED && from >= 0 && count > 0 && count <= length - from) {
      gauge(array).written(from, count, clock.getAsInt());
    }
  }

  /** The array is about to be given to a JDK method. */
  void lent(Object array) {
    if (Array.getLength(array) > MAX_UNNOTICED) {
      gauge(array).lent(clock.getAsInt());
    }
  }

  /** One more element goes into a stream's own buffer. */
  void buffered(Object stream) {
    ContainerGauge gauge = gauge(stream);
    gauge.hold(gauge.peak() + 1, clock.getAsInt());
  }

  /** Two streams have been concatenated. */
  void joined(Object whole, Object first, Object second) {
    gauge(whole).hold(takeOver(first) + takeOver(second), clock.getAsInt());
  }

  /** The size of a stream that has become part of another, and is no longer counted alone. */
  private int takeOver(Object stream) {
    ContainerGauge gauge = byObject.remove(stream);
    if (gauge == null) {
      return 1;
    }
    gauges.remove(gauges.lastIndexOf(gauge));
    return Math.max(1, gauge.peak());
  }

  /** An object older than the run is being filled. */
  void reused(Object object) {
    if (reused.add(object)) {
      reusedSite = Probe.site;
    }
  }

  void inspectAll() {
    for (ContainerGauge gauge : gauges) {
      gauge.inspect();
    }
  }

  List<HeapRecord.Peak> peaks(BiPredicate<Object, Integer> inResult) {
    List<ContainerGauge> all = new ArrayList<>(gauges);
    if (longestText != null) {
      all.add(longestText);
    }
    if (largestNumber != null) {
      all.add(largestNumber);
    }
    List<HeapRecord.Peak> peaks = new ArrayList<>();
    for (ContainerGauge gauge : all) {
      if (gauge.peak() > MAX_UNNOTICED && !inResult.test(gauge.container, gauge.peak())) {
        peaks.add(gauge.toPeak());
      }
    }
    if (reused.size() > MAX_UNNOTICED) {
      var wholeRun = new HeapRecord.Lifetime(0, Integer.MAX_VALUE, Integer.MAX_VALUE);
      peaks.add(new HeapRecord.Peak("pool", "objects", reusedSite, reused.size(), wholeRun));
    }
    return peaks;
  }

  private ContainerGauge gauge(Object object) {
    ContainerGauge gauge = byObject.get(object);
    if (gauge == null) {
      gauge = new ContainerGauge(object);
      byObject.put(object, gauge);
      gauges.add(gauge);
    }
    return gauge;
  }
}
