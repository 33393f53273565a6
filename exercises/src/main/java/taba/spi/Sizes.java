package taba.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import taba.schema.Schema;
import taba.schema.Values;

/**
 * Chooses which of an input's arguments give its sizes. Release 1.1.0 knew only the types of
 * taba.api and ints, and a budget that was written then must keep its meaning.
 */
final class Sizes {
  /** A size at which to see which arguments a shape makes large. */
  private static final int SAMPLE_SIZE = 16;

  private Sizes() {}

  static List<Integer> of(Input input) {
    List<Integer> sizes = ofApiTypes(input);
    if (sizes.isEmpty()) {
      input.arguments().forEach(argument -> Values.size(argument).ifPresent(sizes::add));
    }
    return List.copyOf(sizes.isEmpty() ? ofInts(input) : sizes);
  }

  /** An int keeps the place of a size where the exercise's shapes pass their size in it. */
  static List<Integer> of(Input input, Exercise<?> exercise) {
    List<Integer> sizes = of(input);
    List<Integer> ints = ofInts(input);
    if (ints.isEmpty() || ints.equals(sizes) || !ofApiTypes(input).isEmpty()) {
      return sizes;
    }
    long intsFitBetter = 0;
    for (Shape shape : exercise.shapes()) {
      Input sample = shape.ofSize().apply(SAMPLE_SIZE);
      intsFitBetter += misfit(of(sample)) - misfit(ofInts(sample));
    }
    return intsFitBetter >= 0 ? ints : sizes;
  }

  private static long misfit(List<Integer> sizes) {
    return Math.abs((long) sizes.get(sizes.size() - 1) - SAMPLE_SIZE);
  }

  private static List<Integer> ofApiTypes(Input input) {
    List<Integer> sizes = new ArrayList<>();
    for (Object argument : input.arguments()) {
      Optional<Schema> schema = Schema.ofValue(argument);
      if (schema.isPresent() && schema.get().root().getPackageName().equals("taba.api")) {
        sizes.add(schema.get().size(argument));
      }
    }
    return sizes;
  }

  private static List<Integer> ofInts(Input input) {
    List<Integer> ints = new ArrayList<>();
    for (Object argument : input.arguments()) {
      if (argument instanceof Integer number) {
        ints.add(number);
      }
    }
    return List.copyOf(ints);
  }
}
