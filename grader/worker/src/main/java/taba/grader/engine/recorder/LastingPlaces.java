package taba.grader.engine.recorder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The places that a run fills without having made them: static fields, objects that are older than
 * the run, and the variables of a method that has very many. They are measured together, as if the
 * run had put their values in one list.
 */
final class LastingPlaces {
  /** One value for each place. */
  final List<@Nullable Object> values = new ArrayList<>();

  private final Map<String, Integer> indexByName = new HashMap<>();
  private final Set<String> fieldsRead = new HashSet<>();
  private final Set<Object> older = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> reused = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final Predicate<Object> madeInRun;

  LastingPlaces(Predicate<Object> madeInRun) {
    this.madeInRun = madeInRun;
  }

  /** A static field is read. Unless the run has set it, it leads to objects from before the run. */
  void fieldRead(String name, Object value) {
    if (!indexByName.containsKey(name) && fieldsRead.add(name)) {
      markOlder(value);
    }
  }

  void markOlder(Object root) {
    ReachableObjects.addTo(older, root, madeInRun);
  }

  /** This many places of one name are filled. Tells whether that is the first time. */
  boolean fill(String name, int count, @Nullable Object value) {
    Integer index = indexByName.putIfAbsent(name, values.size());
    if (index == null) {
      values.addAll(Collections.nCopies(count, value));
    } else {
      values.set(index, value);
    }
    return index == null;
  }

  /** The object may be changed. Tells whether that makes it one more of these places. */
  boolean reuse(Object object) {
    return older.contains(object) && reused.add(object) && values.add(object);
  }
}
