package taba.grader.engine.probe;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Charges work inside the JDK, which has no probes, to the counted limits. The prices are rough but
 * fixed, so a runaway is stopped at the same place on every machine.
 */
public final class LibraryCost {
  /** In steps: a call on a container, making a string, printing, and filling in a stack trace. */
  private static final int CALL = 4;

  private static final int TEXT = 16;
  private static final int PRINT = 48;
  private static final int EXCEPTION = 64;

  /** How many elements a search or a shift gets through in the time of one step. */
  private static final int ELEMENTS_PER_STEP = 8;

  private static final int BYTES_PER_ELEMENT = 4;

  private LibraryCost() {}

  /** Student code is about to make an array of this length. */
  public static void allocating(int length, int bytesPerSlot) {
    Probe.charge(0, (long) Math.max(0, length) * bytesPerSlot);
  }

  /** Student code is about to append this value to some text. */
  public static void appending(@Nullable Object value) {
    Probe.charge(0, length(value));
  }

  /** Student code is about to print or log this value. */
  public static void printing(@Nullable Object value) {
    Probe.charge(PRINT + length(value) / ELEMENTS_PER_STEP, 0);
  }

  /** Student code is about to call a method that searches, shifts or copies all of this. */
  public static void scanning(@Nullable Object container) {
    if (container instanceof List<?> || container instanceof CharSequence) {
      Probe.charge(length(container) / ELEMENTS_PER_STEP, 0);
    }
  }

  static void touched() {
    Probe.charge(CALL, 0);
  }

  /** The JDK has handed this to student code. A container may be one that was there before. */
  static void obtained(Object object) {
    if (object instanceof String text) {
      Probe.charge(TEXT, text.length());
    } else if (object instanceof BigInteger number) {
      arithmetic(number);
    } else if (object instanceof BigDecimal number && !(object instanceof TaggedObject)) {
      arithmetic(number.unscaledValue());
    } else if (object instanceof Throwable) {
      Probe.charge(EXCEPTION, 0);
    }
  }

  /** The JDK has made this container, or a copy of one, for student code. */
  public static void copied(@Nullable Object container) {
    Probe.charge(0, (long) length(container) * BYTES_PER_ELEMENT);
  }

  /** Multiplying and dividing take more than linear time. */
  private static void arithmetic(BigInteger number) {
    long words = number instanceof TaggedObject ? 0 : number.bitLength() / Long.SIZE;
    Probe.charge(CALL + words + words * words / 1024, words * Long.BYTES);
  }

  /** Zero for an object of the student's, whose own methods are counted when they run. */
  private static int length(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length();
    } else if (value == null || value instanceof TaggedObject) {
      return 0;
    } else if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof Object[] rows
        && rows.length > 0
        && rows[0] != null
        && rows[0].getClass().isArray()) {
      return (int) Math.min(Integer.MAX_VALUE, (long) rows.length * Array.getLength(rows[0]));
    } else if (value.getClass().isArray()) {
      return Array.getLength(value);
    } else if (value instanceof Collection<?> collection) {
      return Math.max(0, UnrecordedCall.get(Collection::size, collection, 0));
    }
    return value instanceof Map<?, ?> map ? Math.max(0, UnrecordedCall.get(Map::size, map, 0)) : 0;
  }
}
