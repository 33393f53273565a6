package taba.grader.engine.recorder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.recording.HeapRecord;

/**
 * Watches objects change during a run, since a structure may be filled and taken apart between two
 * snapshots. It keeps how full each has been, and the links that the small ones have had.
 */
final class PeakSizeTracker {
  /** An object that holds up to this many things is a node, and a larger one a container. */
  private static final int MAX_NODE = 4;

  private final IntSupplier clock;
  private final HeapWalker walker;
  private final Map<Integer, ContainerGauge> gauges = new TreeMap<>();
  private final FormerLinks formerLinks = new FormerLinks();

  PeakSizeTracker(IntSupplier clock, HeapWalker walker) {
    this.clock = clock;
    this.walker = walker;
  }

  /** The JDK has made an object, which may be full from the start. */
  void obtained(Object object, int number) {
    HeapWalker.Contents contents = walker.walk(object, number);
    // A view such as an iterator is gauged only once it is used.
    if (contents.cells() > MAX_NODE) {
      ContainerGauge gauge = gauge(object, number);
      gauge.lent();
      gauge.walked(contents);
    }
  }

  /** The object is about to be used in a way that may change it. */
  ContainerGauge used(Object object, int number) {
    ContainerGauge gauge = gauge(object, number);
    for (int link : update(gauge, number)) {
      // A list can be filled through its iterator.
      ContainerGauge behind = object instanceof TaggedObject ? null : gauges.get(link);
      if (behind != null && !object.getClass().isArray()) {
        update(behind, link);
      }
    }
    return gauge;
  }

  /** Notes what the use before this one left. Gives the object's links, if it is a node. */
  private int[] update(ContainerGauge gauge, int number) {
    int[] links = {};
    if (gauge.isWalkDue()) {
      HeapWalker.Contents contents = walker.walk(gauge.container, number);
      gauge.walked(contents);
      if (contents.cells() <= MAX_NODE || gauge.container instanceof TaggedObject) {
        links = contents.links();
        formerLinks.remember(number, links);
      }
    } else if (!(gauge.container instanceof TaggedObject)) {
      gauge.hold(ObjectSizes.stated(gauge.container));
    }
    gauge.used(clock.getAsInt());
    return links;
  }

  /** What the object holds now, with the links that it has had. */
  HeapWalker.Contents inspect(Object object, int number) {
    HeapWalker.Contents now = walker.walk(object, number);
    ContainerGauge gauge = gauges.get(number);
    if (gauge == null) {
      return now;
    }
    gauge.walked(now);
    int[] links = formerLinks.addedTo(number, now.links());
    return new HeapWalker.Contents(now.cells(), now.cursors(), links, now.work());
  }

  /** The most that the object has held. */
  int most(Object object, int number) {
    int cells = inspect(object, number).cells();
    ContainerGauge gauge = gauges.get(number);
    return gauge == null ? cells : Math.max(cells, gauge.peak());
  }

  /** The peaks of the objects whose numbers are not in the set. */
  List<HeapRecord.Peak> peaks(BitSet except) {
    List<HeapRecord.Peak> peaks = new ArrayList<>();
    gauges.forEach(
        (number, gauge) -> {
          if (Math.max(gauge.peak(), gauge.cursors() + 1) > MAX_NODE && !except.get(number)) {
            peaks.add(gauge.toPeak());
          }
        });
    return peaks;
  }

  private ContainerGauge gauge(Object object, int number) {
    return gauges.computeIfAbsent(
        number, key -> new ContainerGauge(object, Probe.site, clock.getAsInt()));
  }
}
