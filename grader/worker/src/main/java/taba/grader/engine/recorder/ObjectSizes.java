package taba.grader.engine.recorder;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.stream.BaseStream;
import taba.grader.engine.probe.UnrecordedCall;

/**
 * Sizes and names in the terms that a student knows. What an object says of its own size is only a
 * lower bound: {@link HeapWalker} counts what it holds, whatever its class.
 */
final class ObjectSizes {
  /** Text of up to this many characters is a name or a number. */
  private static final int MAX_WORD = 24;

  /** A sum of products of longs needs up to this many bits, or as many digits as follow. */
  private static final int MAX_NUMBER_BITS = 136;

  private static final int MAX_NUMBER_DIGITS = 41;

  private ObjectSizes() {}

  /** Whether it is a string or a big number, which never changes and refers to nothing. */
  static boolean isValue(Object object) {
    Class<?> type = object.getClass();
    return type == String.class || type == BigInteger.class || type == BigDecimal.class;
  }

  /** Whether a string or a big number is too large to be a single element. */
  static boolean isPacked(Object value) {
    int ordinary =
        value instanceof String
            ? MAX_WORD
            : value instanceof BigInteger ? MAX_NUMBER_BITS : MAX_NUMBER_DIGITS;
    return stated(value) > ordinary;
  }

  /** The size that a JDK object gives for itself, in its {@link #unit}; 0 if it gives none. */
  static int stated(Object object) {
    if (object instanceof CharSequence text) {
      return text.length();
    } else if (object instanceof Collection<?> collection) {
      return UnrecordedCall.get(Collection::size, collection, 0);
    } else if (object instanceof Map<?, ?> map) {
      return UnrecordedCall.get(Map::size, map, 0);
    } else if (object instanceof BitSet bits) {
      return UnrecordedCall.get(BitSet::length, bits, 0);
    } else if (object instanceof BigInteger number) {
      return UnrecordedCall.get(BigInteger::bitLength, number, 0);
    }
    return object instanceof BigDecimal number
        ? UnrecordedCall.get(BigDecimal::precision, number, 0)
        : 0;
  }

  /** The slots of an array that are not null, zero or false. */
  static int filledSlots(Object object) {
    int filled = 0;
    if (object instanceof Object[] array) {
      for (Object slot : array) {
        filled += slot == null ? 0 : 1;
      }
    } else if (object instanceof int[] array) {
      for (int slot : array) {
        filled += slot == 0 ? 0 : 1;
      }
    } else if (object instanceof byte[] array) {
      for (byte slot : array) {
        filled += slot == 0 ? 0 : 1;
      }
    } else if (object instanceof char[] array) {
      for (char slot : array) {
        filled += slot == 0 ? 0 : 1;
      }
    } else {
      // Reflection is far slower, so it is kept for the arrays that are seldom large.
      Object blank = Array.get(Array.newInstance(object.getClass().getComponentType(), 1), 0);
      for (int i = Array.getLength(object) - 1; i >= 0; i--) {
        filled += Array.get(object, i).equals(blank) ? 0 : 1;
      }
    }
    return filled;
  }

  /** A name that the student knows, where the class is one that the JDK keeps to itself. */
  static String typeName(Object object) {
    Class<?> type = object.getClass();
    if (!type.getModule().isNamed() || type.isArray() || Modifier.isPublic(type.getModifiers())) {
      return ValueFormatter.typeName(type);
    } else if (object instanceof BaseStream<?, ?>) {
      return "stream";
    } else if (object instanceof Map<?, ?>) {
      return "map";
    }
    return object instanceof Collection<?> ? "collection" : "object of the JDK";
  }

  static String unit(Object object) {
    if (object instanceof CharSequence) {
      return "characters";
    } else if (object instanceof BitSet || object instanceof BigInteger) {
      return "bits";
    }
    return object instanceof BigDecimal ? "digits" : "elements";
  }
}
