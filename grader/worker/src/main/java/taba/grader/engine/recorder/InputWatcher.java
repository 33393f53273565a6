package taba.grader.engine.recorder;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.ProbeListener.HeapListener;
import taba.grader.engine.recording.SiteTable;
import taba.schema.Values;

/**
 * Counts the writes to a mutable input, and passes on only what concerns other objects. The input's
 * own nodes and arrays are no intermediate structure, whatever is put in them.
 */
final class InputWatcher implements HeapListener {
  private final HeapListener rest;
  private final @Nullable Object[] original;
  private final @Nullable Object[] copy;
  private final Set<Object> objects;
  private final Map<Integer, Integer> writes = new HashMap<>();

  /** Where the JDK last had its hands on the input. */
  private int lentAt = SiteTable.OUTSIDE;

  InputWatcher(@Nullable Object[] original, @Nullable Object[] copy, HeapListener rest) {
    this.original = original;
    this.copy = copy;
    this.objects = ReachableObjects.from(copy);
    this.rest = rest;
  }

  /** By site. What Arrays.sort and its kin write has no probe, and shows only as a change. */
  Map<Integer, Integer> writes() {
    return writes.isEmpty() && !Values.equal(original, copy) ? Map.of(lentAt, 1) : writes;
  }

  boolean isInput(Object object) {
    return objects.contains(object);
  }

  @Override
  public void assigned(Object object) {
    if (isInput(object)) {
      writes.merge(Probe.site, 1, Integer::sum);
    } else {
      rest.assigned(object);
    }
  }

  @Override
  public void stored(Object array, int from, int count) {
    if (!isInput(array)) {
      rest.stored(array, from, count);
    } else if (count > 0) {
      writes.merge(Probe.site, count, Integer::sum);
    }
  }

  @Override
  public void touched(Object object) {
    if (isInput(object)) {
      lentAt = Probe.site;
    } else {
      rest.touched(object);
    }
  }

  @Override
  public void obtained(Object object) {
    if (!isInput(object)) {
      rest.obtained(object);
    }
  }

  @Override
  public void filled(String name, int places, @Nullable Object value) {
    rest.filled(name, places, value);
  }

  @Override
  public void staticRead(String name, Object value) {
    rest.staticRead(name, value);
  }

  @Override
  public void buffered(Object stream) {
    rest.buffered(stream);
  }
}
