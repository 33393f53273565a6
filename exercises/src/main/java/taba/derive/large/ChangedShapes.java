package taba.derive.large;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.schema.Values;
import taba.spi.Element;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * Makes families of an exercise's shapes. The change swaps two neighbouring values of an argument,
 * or if they are equal, replaces one by the nearest other that the exercise's own inputs hold.
 *
 * <p>An exercise may have a precondition that it states only in words, such as a sorted list. So an
 * argument is changed only if the exercise's own inputs show its values in any order.
 */
public final class ChangedShapes {
  private static final int SAMPLED_INPUTS = 100;
  private static final int ORDERS_OF_THREE = 6;

  private final Exercise<?> exercise;

  /** For each argument that may be changed, by index, the values that have been seen in it. */
  private final Map<Integer, List<Object>> seen = new LinkedHashMap<>();

  private ChangedShapes(Exercise<?> exercise, List<Input> own, boolean anyOrder) {
    this.exercise = exercise;
    for (int argument = 0; !own.isEmpty() && argument < own.get(0).arguments().size(); argument++) {
      List<List<Object>> samples = new ArrayList<>();
      Set<Object> values = new LinkedHashSet<>();
      boolean simple = true;
      for (Input input : own) {
        Object value = input.arguments().get(argument);
        samples.add(Values.size(value).isPresent() ? HeldValues.of(value) : List.of());
        simple &= HeldValues.areOneToANode(value);
        values.addAll(samples.get(samples.size() - 1));
      }
      if (values.size() > 1 && (anyOrder || (simple && showsAnyOrder(samples, values)))) {
        seen.put(argument, List.copyOf(values));
      }
    }
    if (!anyOrder && seen.size() > 1 && own.stream().allMatch(this::holdsTheSameValuesTwice)) {
      seen.clear();
    }
  }

  /** For an exercise in which the values of every list and tree may come in any order. */
  public static List<InputFamily> of(Exercise<?> exercise) {
    return new ChangedShapes(exercise, exercise.examples(), true).families();
  }

  /** For an exercise of which only its inputs are known. Call this within a jqwik session. */
  static List<InputFamily> withinInferredLimits(Exercise<?> exercise) {
    List<Input> own = new ArrayList<>(exercise.smallInputs());
    exercise.inputs().generator(1000).stream(new Random(0))
        .limit(SAMPLED_INPUTS)
        .forEach(drawn -> own.add(drawn.value()));
    return new ChangedShapes(exercise, own, false).families();
  }

  /** NaN for what may follow a grammar: names, brackets, digits and operators. */
  private static double rank(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof Character letter && Character.isLetter(letter)) {
      return letter;
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value instanceof Element element ? element.value() : Double.NaN;
  }

  /**
   * Sorted, rotated and single-peaked lists and search trees all lack some order of three
   * neighbours, and a heap always starts with its least or its greatest value.
   */
  private static boolean showsAnyOrder(List<List<Object>> samples, Set<Object> values) {
    Set<List<Boolean>> orders = new HashSet<>();
    boolean lowerFollows = false;
    boolean higherFollows = false;
    for (List<Object> sample : samples) {
      double[] ranks = sample.stream().mapToDouble(ChangedShapes::rank).toArray();
      for (int i = 1; i < ranks.length; i++) {
        lowerFollows |= ranks[i] < ranks[0];
        higherFollows |= ranks[i] > ranks[0];
        if (i >= 2 && Arrays.stream(ranks, i - 2, i + 1).distinct().count() == 3) {
          orders.add(
              List.of(
                  ranks[i - 2] < ranks[i - 1], ranks[i - 1] < ranks[i], ranks[i - 2] < ranks[i]));
        }
      }
    }
    return lowerFollows
        && higherFollows
        && (orders.size() == ORDERS_OF_THREE || values.size() == 2)
        && values.stream().noneMatch(value -> Double.isNaN(rank(value)));
  }

  /** As two traversals of one tree do, which no change to one of them would leave valid. */
  private boolean holdsTheSameValuesTwice(Input input) {
    Set<Set<Object>> distinct = new HashSet<>();
    for (int argument : seen.keySet()) {
      distinct.add(new HashSet<>(HeldValues.of(input.arguments().get(argument))));
    }
    return distinct.size() < seen.size();
  }

  private List<InputFamily> families() {
    List<InputFamily> families = new ArrayList<>();
    for (Shape shape : exercise.shapes()) {
      families.add(
          (size, place, seed) -> {
            Input input = shape.ofSize().apply(size);
            return Optional.of(
                Shrinkable.unshrinkable(
                    place < 0 || seen.isEmpty() ? input : changed(input, place, seed)));
          });
    }
    return families;
  }

  private Input changed(Input input, double place, long seed) {
    int argument = List.copyOf(seen.keySet()).get(Math.floorMod(seed, seen.size()));
    List<@Nullable Object> arguments = new ArrayList<>(input.arguments());
    List<Object> values = HeldValues.of(arguments.get(argument));
    if (values.size() < 2) {
      return input;
    }
    int at = (int) (place * (values.size() - 1));
    Object value = values.get(at);
    if (!value.equals(values.get(at + 1)) && value.getClass() == values.get(at + 1).getClass()) {
      Collections.swap(values, at, at + 1);
    } else {
      Objects.requireNonNull(seen.get(argument)).stream()
          .filter(other -> other.getClass() == value.getClass() && !other.equals(value))
          .min(Comparator.comparingDouble(other -> Math.abs(rank(other) - rank(value))))
          .ifPresent(other -> values.set(at, other));
    }
    try {
      arguments.set(argument, HeldValues.replaced(arguments.get(argument), values.iterator()));
    } catch (IllegalArgumentException refusedByAConstructor) {
      return input;
    }
    Input changed = new Input(arguments);
    return exercise.admits(changed) ? changed : input;
  }
}
