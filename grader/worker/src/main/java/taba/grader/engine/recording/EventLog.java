package taba.grader.engine.recording;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The events of a run, in order. Each has a kind, the student's site that was current, a subject
 * and a detail. They are kept in one array because a batch records hundreds of millions.
 */
public final class EventLog {
  /** The routine {@code subject} is entered; {@code detail} is the closure applied, or NONE. */
  public static final int ENTER = 0;

  /** The innermost routine is left; {@code detail} is THROWN or NONE. */
  public static final int EXIT = 1;

  /** Control reaches the head of the loop whose site is {@code subject}. */
  public static final int LOOP = 2;

  /** The run goes from the input's node {@code subject} on to its node {@code detail}. */
  public static final int ADVANCE = 3;

  /** The object {@code subject}, which can be applied, is made. */
  public static final int MADE = 4;

  /** A field is read of the object {@code subject}, which can be applied. */
  public static final int READ = 5;

  /** The end of lane {@code subject} is passed; {@code detail} objects are known by then. */
  public static final int END_PASSED = 6;

  /** A stored value is read: the one at index {@code subject}, or after the node of that number. */
  public static final int LOOKUP = 7;

  public static final int NONE = -1;
  public static final int THROWN = 1;

  private static final int WIDTH = 4;

  /** A larger array only doubles, so that the longest run fits the heap. */
  private static final int MAX_QUADRUPLED = 1 << 20;

  /** A larger array is not kept for the next log, since students share the heap with it. */
  private static final int MAX_RECYCLED = 1 << 18;

  private static final int[] EMPTY = {};
  private static final AtomicReference<int[]> SPARE = new AtomicReference<>(EMPTY);

  private int[] data;
  private int size;

  /** A log with room for this many events at first, which must be at least one. */
  public EventLog(int expected) {
    int[] spare = SPARE.getAndSet(EMPTY);
    this.data = spare.length >= WIDTH * expected ? spare : new int[WIDTH * expected];
  }

  /** Leaves the array to the next log. This one must not be used again. */
  public void recycle() {
    if (data.length <= MAX_RECYCLED) {
      SPARE.set(data);
    }
    data = EMPTY;
  }

  public void add(int kind, int site, int subject, int detail) {
    int at = size++ * WIDTH;
    if (at == data.length) {
      data = Arrays.copyOf(data, at < MAX_QUADRUPLED ? at * 4 : at * 2);
    }
    data[at] = kind;
    data[at + 1] = site;
    data[at + 2] = subject;
    data[at + 3] = detail;
  }

  public void removeLast() {
    size--;
  }

  public int size() {
    return size;
  }

  public int kind(int event) {
    return data[event * WIDTH];
  }

  public int site(int event) {
    return data[event * WIDTH + 1];
  }

  public int subject(int event) {
    return data[event * WIDTH + 2];
  }

  public int detail(int event) {
    return data[event * WIDTH + 3];
  }
}
