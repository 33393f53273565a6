package taba.derive;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.schema.ValueType;
import taba.schema.Values;
import taba.spi.Input;

/** The parameters of an exercise's method, and which arguments they admit. */
final class Signature {
  private static final Set<Class<?>> INTS = Set.of(int.class, Integer.class);
  private static final Set<Class<?>> LONGS = Set.of(long.class, Long.class);

  final Method method;
  final List<ArgumentType> arguments = new ArrayList<>();

  /** The parameters that are or hold a list, tree, array or string, by index. */
  final List<Integer> structures = new ArrayList<>();

  /** The parameter whose value is the size where there is no structure, or -1. */
  final int sizeNumber;

  /** Whether the method deals in longs, so that numbers beyond an int's square root are fair. */
  final boolean wide;

  private final @Nullable Predicate<Input> precondition;

  Signature(Method method, @Nullable Predicate<Input> precondition) {
    this.method = method;
    this.precondition = precondition;
    ValueMaker.Types types = new ValueMaker.Types();
    Parameter[] parameters = method.getParameters();
    for (Parameter parameter : parameters) {
      arguments.add(new ArgumentType(parameter, types, false, NumberRange.ANY));
    }
    ValueType string = ValueType.of(String.class);
    boolean holdsNames = arguments.stream().anyMatch(any -> any.type.parts().contains(string));
    int lastInt = -1;
    int lastLong = -1;
    for (int i = 0; i < parameters.length; i++) {
      Class<?> type = parameters[i].getType();
      if (holdsNames && type == String.class && !arguments.get(i).ordered) {
        arguments.set(i, new ArgumentType(parameters[i], types, true, NumberRange.ANY));
      } else if (arguments.get(i).grammar != null) {
        structures.add(i);
      }
      lastInt = INTS.contains(type) ? i : lastInt;
      lastLong = LONGS.contains(type) ? i : lastLong;
    }
    this.sizeNumber = !structures.isEmpty() ? -1 : lastInt >= 0 ? lastInt : lastLong;
    if (sizeNumber >= 0) {
      arguments.set(
          sizeNumber, new ArgumentType(parameters[sizeNumber], types, true, NumberRange.NATURAL));
    }
    this.wide = mentions(true, type -> LONGS.contains(type) || type == BigInteger.class);
  }

  /** Whether some type in the parameters, or in the result too, passes the test. */
  boolean mentions(boolean withResult, Predicate<Class<?>> test) {
    List<ValueType> types = new ArrayList<>();
    arguments.forEach(argument -> types.add(argument.type));
    if (withResult) {
      types.add(ValueType.of(method.getGenericReturnType()));
    }
    for (ValueType type : List.copyOf(types)) {
      types.addAll(type.parts());
    }
    return types.stream().map(ValueType::raw).anyMatch(test);
  }

  /** Whether the nodes or elements of some structure hold this type. */
  boolean holds(Class<?> type) {
    return structures.stream()
        .flatMap(index -> arguments.get(index).dataTypes().stream())
        .anyMatch(data -> data.raw() == type);
  }

  boolean holdsCharacters() {
    return holds(char.class) || holds(Character.class);
  }

  boolean hasTree() {
    return arguments.stream().anyMatch(ArgumentType::isTree);
  }

  boolean hasPrecondition() {
    return precondition != null;
  }

  /** The size of each structure and string, or failing those the ints, or else the longs. */
  List<Integer> sizes(Input input) {
    List<Integer> sizes = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Object value = input.arguments().get(i);
      if (structures.contains(i) || value instanceof String) {
        sizes.add(Values.size(value).orElse(0));
      } else if (sizeNumber >= 0
          && value instanceof Number number
          && number.getClass().isInstance(input.arguments().get(sizeNumber))) {
        sizes.add((int) new NumberRange(0, Integer.MAX_VALUE).clamp(number.longValue()));
      }
    }
    return sizes;
  }

  /** Whether the arguments have the parameters' number and types. */
  boolean fits(Input input) {
    return input.arguments().size() == arguments.size() && all(input, ArgumentType::fits);
  }

  /** Whether an input from anywhere keeps to the ranges, the order and the precondition. */
  boolean admits(Input input) {
    return fits(input) && all(input, ArgumentType::isInRange) && admitsDrafted(input);
  }

  /** The same for an input that was made from a draft, and so is within its ranges. */
  boolean admitsDrafted(Input input) {
    return all(input, ArgumentType::isInOrder)
        && (precondition == null || precondition.test(input));
  }

  private boolean all(Input input, BiPredicate<ArgumentType, @Nullable Object> test) {
    for (int i = 0; i < arguments.size(); i++) {
      if (!test.test(arguments.get(i), input.arguments().get(i))) {
        return false;
      }
    }
    return true;
  }
}
