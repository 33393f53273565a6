package taba.grader.engine.recorder;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.BaseStream;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.recording.EventLog;

/**
 * Finds out what one object holds, whatever its class. The walk goes through the object's
 * <em>parts</em>: the JDK objects and arrays behind it that student code has not had in hand. It
 * stops at every numbered object, which is a link.
 *
 * <p>An object is as large as the kind of part that it has most of, counting an array by its filled
 * slots. A HashMap of 100 entries has 100 nodes and some 80 filled slots, and is 100 cells. A
 * stream of two elements has a few parts, each of another class, and is 2.
 */
final class HeapWalker {
  /** An object is one cell, and one more for each field that it fills beyond this many. */
  private static final int MAX_FIELDS_IN_A_CELL = 4;

  private static final int[] NO_LINKS = {};

  /**
   * What an object holds.
   *
   * @param cursors how many of the things that it holds are nodes of the input
   * @param links the numbers of the objects that it refers to
   * @param work how many fields and slots the walk looked at
   */
  @SuppressWarnings("ArrayRecordComponent") // They go into the HeapRecord as they are.
  record Contents(int cells, int cursors, int[] links, int work) {}

  /** A part belongs to the first object that reached it. For the others it is a link to that. */
  private static final class Part {
    final int owner;
    int lastWalk;

    Part(int owner) {
      this.owner = owner;
    }
  }

  private final ToIntFunction<Object> numbers;
  private final Predicate<Object> input;
  private final IdentityHashMap<Object, Part> parts = new IdentityHashMap<>();
  private final Deque<Object> pending = new ArrayDeque<>();
  private final Map<Class<?>, Integer> partsByClass = new HashMap<>();
  private int walks;

  // The state of the walk under way.
  private int[] links = new int[16];
  private int linkCount;
  private int cursors;
  private int work;

  /** {@code numbers} gives an object's number or NONE, and {@code input} knows the input's own. */
  HeapWalker(ToIntFunction<Object> numbers, Predicate<Object> input) {
    this.numbers = numbers;
    this.input = input;
  }

  Contents walk(Object root, int number) {
    boolean jdk = ObjectFields.hasJdkState(root);
    // A view may ask the student's code for its size, which must not find a walk under way.
    int cells = jdk && !(root instanceof TaggedObject) ? ObjectSizes.stated(root) : 0;
    walks++;
    linkCount = 0;
    cursors = 0;
    work = 0;
    int filled = 0;
    for (Object value : ObjectFields.ownFields(root)) {
      work++;
      if (value != null) {
        filled++;
        isKnown(value);
      }
    }
    cells = Math.max(cells, 1 + filled - MAX_FIELDS_IN_A_CELL);
    // The length of text and numbers says all, and says it in their own unit.
    if (jdk
        && !ObjectSizes.isValue(root)
        && (root instanceof TaggedObject || !(root instanceof CharSequence))) {
      cells = Math.max(cells, walkParts(root, number));
    }
    int[] found = linkCount == 0 ? NO_LINKS : Arrays.copyOf(links, linkCount);
    return new Contents(cells, cursors, found, work);
  }

  @SuppressWarnings("ReferenceEquality") // An equal part is still a part.
  private int walkParts(Object root, int number) {
    int most = 0;
    partsByClass.clear();
    for (Object at = root; at != null; at = pending.poll()) {
      boolean array = at.getClass().isArray();
      if (array || at != root) {
        int places = array ? ObjectSizes.filledSlots(at) : 1;
        most = Math.max(most, partsByClass.merge(at.getClass(), places, Integer::sum));
      }
      work += array ? Array.getLength(at) : 1;
      boolean stream = at instanceof BaseStream<?, ?>;
      for (Object value : ObjectFields.jdkReferences(at)) {
        // A stage added to a stream is work put off until later, as a continuation is.
        boolean stage = stream && value instanceof BaseStream<?, ?>;
        if (value != null && value != root && !stage && !isKnown(value) && isPart(value)) {
          Part part = parts.computeIfAbsent(value, key -> new Part(number));
          if (part.owner != number) {
            link(part.owner);
          } else if (part.lastWalk != walks) {
            part.lastWalk = walks;
            pending.add(value);
          }
        }
      }
    }
    return most;
  }

  private static boolean isPart(Object value) {
    return !(value instanceof TaggedObject)
        && !ObjectSizes.isValue(value)
        && ObjectFields.hasJdkState(value);
  }

  /** Notes the value if it is a numbered object or the input's own, and tells whether it is. */
  private boolean isKnown(Object value) {
    int number = numbers.applyAsInt(value);
    if (number != EventLog.NONE) {
      link(number);
      return true;
    } else if (input.test(value)) {
      cursors += value instanceof TaggedObject ? 1 : 0;
      return true;
    }
    return false;
  }

  private void link(int number) {
    if (linkCount == links.length) {
      links = Arrays.copyOf(links, 2 * linkCount);
    }
    links[linkCount++] = number;
  }
}
