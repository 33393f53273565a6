package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The objects that a program may make and where they may be stored. Its sets only grow. */
final class AbstractHeap {
  private final List<AbstractObject> objects = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Map<String, BitSet> fields = new HashMap<>();

  /** The objects that may be thrown. */
  final BitSet thrown = new BitSet();

  /** Stands for immutable inputs, and for the objects that the library hands to a callback. */
  final int unknown = allocate(this, () -> new AbstractObject("", false, null));

  /** Stands for inputs that can be changed, with all their parts. */
  final int input = allocate(new Object(), () -> new AbstractObject("", false, null));

  private boolean changed;

  AbstractObject get(int number) {
    return objects.get(number);
  }

  /** The number of the object that stands for all those that come from this origin. */
  int allocate(Object origin, Supplier<AbstractObject> object) {
    Integer number = numbers.get(origin);
    if (number == null) {
      number = objects.size();
      objects.add(object.get());
      numbers.put(origin, number);
    }
    return number;
  }

  /** What the field may hold, in any object. */
  BitSet field(String key) {
    return fields.computeIfAbsent(key, unused -> new BitSet());
  }

  /** The objects, and all that the arrays and library objects among them may hold at any depth. */
  BitSet withContents(BitSet roots) {
    BitSet all = (BitSet) roots.clone();
    for (int known = 0; known < all.cardinality(); ) {
      known = all.cardinality();
      for (int at = all.nextSetBit(0); at >= 0; at = all.nextSetBit(at + 1)) {
        all.or(objects.get(at).contents);
      }
    }
    return all;
  }

  void add(int object, BitSet to) {
    changed |= !to.get(object);
    to.set(object);
  }

  void flow(BitSet from, BitSet to) {
    if (!from.isEmpty()) {
      int before = to.cardinality();
      to.or(from);
      changed |= to.cardinality() > before;
    }
  }

  /** Adds to a list of call targets. */
  <T> void add(T target, List<T> to) {
    if (!to.contains(target)) {
      to.add(target);
      changed = true;
    }
  }

  /** Whether a set has grown since this was last asked. */
  boolean hasChanged() {
    boolean was = changed;
    changed = false;
    return was;
  }
}
