package taba.grader.engine.recorder;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.TaggedObject;
import taba.schema.Variant;

/** Finds the objects that a value holds, at any depth. */
final class ReachableObjects {
  private ReachableObjects() {}

  /** A set by identity, with the value itself and without boxed numbers. */
  static Set<Object> from(@Nullable Object value) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>();
    if (value != null && found.add(value)) {
      pending.push(value);
    }
    while (!pending.isEmpty()) {
      for (Object part : parts(pending.pop())) {
        if (part != null && !(part instanceof Number) && found.add(part)) {
          pending.push(part);
        }
      }
    }
    return found;
  }

  private static @Nullable Object[] parts(Object object) {
    if (object instanceof TaggedObject || JdkContainers.holdsObjects(object)) {
      return JdkContainers.contents(object);
    }
    // An exercise may use classes that students are not given, and that have no probes.
    return Variant.of(object.getClass())
        .map(variant -> variant.values(object).toArray())
        .orElse(new Object[0]);
  }
}
