package taba.grader.engine.recorder;

import java.util.BitSet;
import taba.grader.engine.recording.HeapRecord;

/** The most that one object has held during a run. */
final class ContainerGauge {
  private static final int NEVER = -1;

  /** How many fields and slots each use of the object pays for looking at. */
  private static final int WORK_PER_USE = 8;

  /** Not even its first uses pay for more than this, which only a huge table needs. */
  private static final int MAX_WORK_PER_USE = 4_096;

  final Object container;
  private final int site;
  private final BitSet slotsWritten = new BitSet(0);

  /** Whether every write to it has had a probe, as with an array that the JDK has never had. */
  private boolean watched;

  private int uses;
  private int nextWalk;
  private int peak;
  private int cursors;
  private int firstGrew = NEVER;
  private int lastGrew;
  private int lastUsed;

  ContainerGauge(Object container, int site, int time) {
    this.container = container;
    this.site = site;
    this.lastUsed = time;
    this.watched = container.getClass().isArray();
  }

  int peak() {
    return peak;
  }

  int cursors() {
    return cursors;
  }

  /** Walking a large object at every use would take quadratic time, so the walks thin out. */
  boolean isWalkDue() {
    return uses >= nextWalk;
  }

  /** It is about to be used, and so may change. */
  void used(int time) {
    uses++;
    lastUsed = time;
  }

  /** The JDK has had the array, so whatever is in it counts. */
  void lent() {
    watched = false;
  }

  void written(int from, int count) {
    if (count > 1 || !slotsWritten.get(from)) {
      slotsWritten.set(from, from + count);
      hold(slotsWritten.cardinality());
    }
  }

  void walked(HeapWalker.Contents contents) {
    int work = contents.work();
    nextWalk = uses + Math.max(work / MAX_WORK_PER_USE, Math.min(uses / 2, work / WORK_PER_USE));
    cursors = Math.max(cursors, contents.cursors());
    if (!watched) {
      hold(contents.cells());
    }
  }

  /** It holds this many things, and can only have come to do so in its latest use. */
  void hold(int count) {
    if (count > peak) {
      peak = count;
      firstGrew = firstGrew == NEVER ? lastUsed : firstGrew;
      lastGrew = lastUsed;
    }
  }

  HeapRecord.Peak toPeak() {
    // Most reads of an array have no probe, so any array may be in use until the end.
    int usedUntil = container.getClass().isArray() ? Integer.MAX_VALUE : lastUsed;
    boolean grows = ObjectFields.hasJdkState(container) && !ObjectSizes.isValue(container);
    return new HeapRecord.Peak(
        ObjectSizes.typeName(container),
        ObjectSizes.unit(container),
        site,
        peak,
        cursors,
        grows ? new HeapRecord.Lifetime(firstGrew, lastGrew, usedUntil) : null);
  }
}
