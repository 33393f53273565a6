package taba.derive;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.util.Random;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** The whole numbers that a parameter or a field may hold, both bounds included. */
record NumberRange(long min, long max) {
  static final NumberRange ANY = new NumberRange(Long.MIN_VALUE, Long.MAX_VALUE);
  static final NumberRange NATURAL = new NumberRange(0, Long.MAX_VALUE);

  /** The range that is written on a type or on its elements, or else the given one. */
  static NumberRange on(AnnotatedType type, NumberRange otherwise) {
    IntRange ints = type.getAnnotation(IntRange.class);
    LongRange longs = type.getAnnotation(LongRange.class);
    if (ints != null) {
      return new NumberRange(
          ints.min(), ints.max() == Integer.MAX_VALUE ? Long.MAX_VALUE : ints.max());
    } else if (longs != null) {
      return new NumberRange(longs.min(), longs.max());
    } else if (type instanceof AnnotatedArrayType array) {
      return on(array.getAnnotatedGenericComponentType(), otherwise);
    } else if (type instanceof AnnotatedParameterizedType generic
        && generic.getAnnotatedActualTypeArguments().length == 1) {
      return on(generic.getAnnotatedActualTypeArguments()[0], otherwise);
    }
    return otherwise;
  }

  boolean hasMin() {
    return min > Long.MIN_VALUE;
  }

  boolean hasMax() {
    return max < Long.MAX_VALUE;
  }

  boolean contains(long number) {
    return min <= number && number <= max;
  }

  long clamp(long number) {
    return Math.max(min, Math.min(max, number));
  }

  /** The number if it is in range. Others land inside the nearer bound, and stay varied. */
  long fit(long number) {
    long span = max - min + 1;
    long inward = span > 0 ? Math.abs(number) % span : Math.abs(number);
    return contains(number) ? number : number < min ? min + inward : max - inward;
  }

  /** A number from anywhere in a range that has a maximum, short ones as often as long ones. */
  long draw(Random random) {
    long least = hasMin() ? min : Math.min(0, max);
    double share = random.nextDouble() * Math.pow(2, -random.nextInt(3) * random.nextInt(8));
    return clamp(least + (long) (((double) max - (double) least) * share) + random.nextInt(2));
  }
}
