package taba.grader.engine.recorder;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.probe.UnrecordedCall;

/** Reads what the JDK's containers hold, and how much. */
final class JdkContainers {
  private static final int NO_SIZE = -1;

  private static final Object[] NOTHING = {};

  private JdkContainers() {}

  /** Whether a JDK object can be a link of a chain. */
  static boolean holdsObjects(Object object) {
    return object instanceof Optional<?>
        || object instanceof AtomicReference<?>
        || object instanceof CompletableFuture<?>
        || object instanceof Throwable
        || isArray(object)
        || (!(object instanceof Record || object instanceof Number || object instanceof String)
            && (object instanceof Map.Entry<?, ?>
                || object instanceof Collection<?>
                || object instanceof Map<?, ?>));
  }

  /** Class.isArray is a native call, unless the optimizing compiler is on. */
  static boolean isArray(@Nullable Object object) {
    return object instanceof Object[]
        || object instanceof int[]
        || object instanceof long[]
        || object instanceof boolean[]
        || object instanceof char[]
        || object instanceof byte[]
        || object instanceof short[]
        || object instanceof double[]
        || object instanceof float[];
  }

  /** The objects that this one refers to. */
  static @Nullable Object[] contents(Object object) {
    if (!(object instanceof TaggedObject tagged)) {
      return jdkContents(object);
    }
    @Nullable Object[] fields = tagged.taba$fields();
    if (!inheritsStorage(object)) {
      return fields;
    }
    List<@Nullable Object> all = new ArrayList<>(Arrays.asList(fields));
    all.addAll(Arrays.asList(jdkContents(object)));
    return all.toArray();
  }

  private static @Nullable Object[] jdkContents(Object object) {
    if (object instanceof Optional<?> optional) {
      return optional.isPresent() ? new Object[] {optional.get()} : NOTHING;
    } else if (object instanceof Object[] array) {
      return array;
    }
    return UnrecordedCall.get(JdkContainers::overridableContents, object, NOTHING);
  }

  private static Object[] overridableContents(Object object) {
    if (object instanceof AtomicReference<?> reference) {
      return new Object[] {reference.get()};
    } else if (object instanceof CompletableFuture<?> future) {
      return new Object[] {
        future.handle((value, thrown) -> thrown == null ? value : thrown).join()
      };
    } else if (object instanceof Throwable thrown) {
      List<@Nullable Object> all = new ArrayList<>(List.of(thrown.getSuppressed()));
      all.add(thrown.getCause());
      return all.toArray();
    } else if (object instanceof Map.Entry<?, ?> entry) {
      return new Object[] {entry.getKey(), entry.getValue()};
    } else if (object instanceof Collection<?> collection) {
      return collection.toArray().clone();
    } else if (object instanceof Map<?, ?> map) {
      List<Object> all = new ArrayList<>(map.keySet());
      all.addAll(map.values());
      return all.toArray();
    }
    return NOTHING;
  }

  /** Whether a student's class extends a JDK class that keeps things, such as ArrayList. */
  static boolean inheritsStorage(Object object) {
    if (object instanceof Record || object instanceof LambdaObject) {
      return false;
    }
    Class<?> type = object.getClass();
    while (TaggedObject.class.isAssignableFrom(type)) {
      type = type.getSuperclass();
    }
    return type != Object.class && !Modifier.isAbstract(type.getModifiers());
  }

  /** How much it holds, in its {@link #unit}; negative if it is not a thing that grows. */
  static int size(Object object) {
    if (object instanceof Optional<?>
        || (object instanceof TaggedObject && !inheritsStorage(object))) {
      return NO_SIZE;
    } else if (object instanceof StackTraceElement[]) {
      // It is as long as the stack is deep, and holds nothing of the input.
      return NO_SIZE;
    } else if (isArray(object)) {
      return filledSlots(object);
    } else if (object instanceof Collection<?> collection) {
      return UnrecordedCall.get(Collection::size, collection, NO_SIZE);
    } else if (object instanceof Map<?, ?> map) {
      return UnrecordedCall.get(Map::size, map, NO_SIZE);
    } else if (object instanceof CharSequence text) {
      return text.length();
    } else if (object instanceof StringJoiner joiner) {
      return joiner.length();
    } else if (object instanceof BitSet bits) {
      return UnrecordedCall.get(BitSet::length, bits, NO_SIZE);
    } else if (object instanceof BigInteger number) {
      return UnrecordedCall.get(BigInteger::bitLength, number, NO_SIZE);
    } else if (object instanceof BigDecimal number) {
      return UnrecordedCall.get(BigDecimal::precision, number, NO_SIZE);
    } else if (object instanceof AtomicReferenceArray<?> array) {
      return (int) IntStream.range(0, array.length()).filter(i -> array.get(i) != null).count();
    } else if (object instanceof AtomicIntegerArray array) {
      return (int) IntStream.range(0, array.length()).filter(i -> array.get(i) != 0).count();
    } else if (object instanceof AtomicLongArray array) {
      return (int) IntStream.range(0, array.length()).filter(i -> array.get(i) != 0).count();
    }
    return NO_SIZE;
  }

  /** Whether it is a JDK object that holds one value and can be given another. */
  static boolean isSingleCell(Object object) {
    return object instanceof AtomicReference<?>
        || object instanceof AtomicLong
        || object instanceof AtomicInteger
        || object instanceof ThreadLocal<?>
        || object instanceof AbstractMap.SimpleEntry<?, ?>;
  }

  static boolean isBigNumber(Object object) {
    return object instanceof BigInteger || object instanceof BigDecimal;
  }

  static boolean isStreamBuilder(Object object) {
    return object instanceof Stream.Builder<?>
        || object instanceof IntStream.Builder
        || object instanceof LongStream.Builder
        || object instanceof DoubleStream.Builder;
  }

  /** The slots of an array that are not null, zero or false; 0 for anything else. */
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
    } else if (object instanceof long[] array) {
      for (long slot : array) {
        filled += slot == 0 ? 0 : 1;
      }
    } else if (object instanceof byte[] array) {
      for (byte slot : array) {
        filled += slot == 0 ? 0 : 1;
      }
    } else if (isArray(object)) {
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
    if (type.isArray()) {
      return "array";
    } else if (Modifier.isPublic(type.getModifiers())) {
      return ValueFormatter.typeName(type);
    } else if (object instanceof BaseStream<?, ?>) {
      return "stream";
    }
    return object instanceof Map<?, ?> ? "map" : "collection";
  }

  static String unit(Object object) {
    if (object instanceof CharSequence || object instanceof StringJoiner) {
      return "characters";
    } else if (object instanceof BitSet || object instanceof BigInteger) {
      return "bits";
    }
    return object instanceof BigDecimal ? "digits" : "elements";
  }
}
