package taba.grader.engine.recorder;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.TaggedObject;
import taba.schema.Variant;

/** Finds the objects that a value holds, at any depth. */
final class ReachableObjects {
  private ReachableObjects() {}

  /** A set by identity, with the value itself and without boxed numbers. */
  static Set<Object> from(@Nullable Object value) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
    addTo(found, value, object -> false);
    return found;
  }

  /** Adds them to a set by identity, going neither into what it has nor into what is left out. */
  static void addTo(Set<Object> found, @Nullable Object value, Predicate<Object> leftOut) {
    Deque<@Nullable Object[]> pending = new ArrayDeque<>();
    pending.push(new Object[] {value});
    while (!pending.isEmpty()) {
      for (Object part : pending.pop()) {
        boolean box = part instanceof Number && !ObjectFields.hasJdkState(part);
        if (part != null && !box && !leftOut.test(part) && found.add(part)) {
          pending.push(ownParts(part));
          if (ObjectFields.hasJdkState(part) && !ObjectSizes.isValue(part)) {
            pending.push(ObjectFields.jdkReferences(part));
          }
        }
      }
    }
  }

  private static @Nullable Object[] ownParts(Object object) {
    if (object instanceof TaggedObject || object.getClass().getModule().isNamed()) {
      return ObjectFields.ownFields(object);
    }
    // An exercise may use classes that students are not given, and that have no probes.
    return Variant.of(object.getClass())
        .map(variant -> variant.values(object).toArray())
        .orElse(new Object[0]);
  }
}
