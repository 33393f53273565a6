package taba.grader.engine.recorder;

import java.util.BitSet;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.recording.HeapRecord;

/** The most that one array or JDK container has held during a run. */
final class ContainerGauge {
  private static final int NEVER = -1;

  final Object container;
  private final int site = Probe.site;
  private final BitSet slotsWritten = new BitSet(0);

  /** How often an array has been given to the JDK, which may write to it unseen. */
  private int timesLent;

  private int peak;
  private int firstGrew = NEVER;
  private int lastGrew;
  private int lastUsed;

  ContainerGauge(Object container) {
    this.container = container;
  }

  int peak() {
    return peak;
  }

  void used(int time) {
    lastUsed = time;
  }

  /** Counting the slots of a long array at every call would take quadratic time. */
  void lent(int time) {
    if (Integer.bitCount(++timesLent) == 1) {
      inspect();
    }
    lastUsed = time;
  }

  void written(int from, int count, int time) {
    if (count > 1 || !slotsWritten.get(from)) {
      slotsWritten.set(from, from + count);
      hold(slotsWritten.cardinality(), time);
    }
  }

  /** It holds this many things at this time. */
  void hold(int count, int time) {
    if (count > peak) {
      peak = count;
      firstGrew = firstGrew == NEVER ? time : firstGrew;
      lastGrew = Math.max(lastGrew, time);
    }
  }

  /** Reads the size of a JDK container, which can only have grown in the call last made on it. */
  void inspect() {
    if (timesLent > 0 || !JdkContainers.isArray(container)) {
      hold(JdkContainers.size(container), lastUsed);
    }
  }

  HeapRecord.Peak toPeak() {
    // Reading an array has no probe, so any array may be in use until the end.
    int usedUntil = JdkContainers.isArray(container) ? Integer.MAX_VALUE : lastUsed;
    boolean immutable = container instanceof String || container instanceof Number;
    return new HeapRecord.Peak(
        JdkContainers.typeName(container),
        JdkContainers.unit(container),
        site,
        peak,
        immutable ? null : new HeapRecord.Lifetime(firstGrew, lastGrew, usedUntil));
  }
}
