package taba.grader.assignment.catalog;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;
import taba.schema.ValueType;
import taba.schema.Values;
import taba.spi.Input;

/**
 * What counts as the answer of an exercise's method: the value that it returns, or else its
 * arguments afterwards.
 */
public final class Answers {
  private static final Set<Class<?>> EXACT =
      Set.of(
          int.class,
          long.class,
          boolean.class,
          Integer.class,
          Long.class,
          Boolean.class,
          String.class,
          Object.class,
          Optional.class);

  private final Method method;
  private final List<Integer> holders = new ArrayList<>();
  private final boolean mayBeNull;

  /** Whether the answer is made of types whose equals compares by structure, and is quicker. */
  private final boolean byEquals;

  /** The built-in exercises' inputs are immutable, and are too many to look through. */
  private final boolean builtIn;

  public Answers(Method method) {
    this.builtIn = method.getDeclaringClass().getPackageName().equals("taba.exercises");
    this.method = method;
    method.setAccessible(true);
    Class<?>[] types = method.getParameterTypes();
    for (int index = 0; index < types.length; index++) {
      Class<?> type = types[index];
      if (!type.isPrimitive() && type != String.class && !Number.class.isAssignableFrom(type)) {
        holders.add(index);
      }
    }
    ValueType returned = ValueType.of(method.getGenericReturnType());
    this.byEquals = hasExactEquals(returned);
    this.mayBeNull =
        isVoid() || (!byEquals && Schema.of(returned.raw()).filter(Schema::allowsNull).isPresent());
  }

  private static boolean hasExactEquals(ValueType type) {
    return (EXACT.contains(type.raw()) || type.raw().getPackageName().equals("taba.api"))
        && !type.raw().isArray()
        && type.arguments().stream().allMatch(Answers::hasExactEquals);
  }

  public Method method() {
    return method;
  }

  public boolean isVoid() {
    return method.getReturnType() == void.class;
  }

  /** The indexes of the parameters in which a void method can leave its answer. */
  public List<Integer> holders() {
    return holders;
  }

  /** Whether null can be a right answer, as the empty list or tree. */
  public boolean mayBeNull() {
    return mayBeNull;
  }

  /** A void method's answer is its one argument that can hold one, or an array of several. */
  public @Nullable Object of(@Nullable Object[] arguments, @Nullable Object returned) {
    if (!isVoid()) {
      return returned;
    }
    Object[] held = holders.stream().map(index -> arguments[index]).toArray();
    return held.length == 1 ? held[0] : held;
  }

  /** Whether each call needs a copy of this input. */
  public boolean isMutable(Input input) {
    return !builtIn && Values.isMutable(input.arguments());
  }

  /** The answer of a theorem or a reference program, which works on a copy of the input. */
  public @Nullable Object givenBy(Object program, Input input)
      throws InvocationTargetException, IllegalAccessException {
    List<@Nullable Object> original = input.arguments();
    Object[] arguments = (isMutable(input) ? Values.copy(original) : original).toArray();
    return of(arguments, method.invoke(program, arguments));
  }

  /** Nodes are compared by structure, and an answer may have a cycle in it. */
  public boolean isRight(@Nullable Object expected, @Nullable Object actual) {
    return (byEquals && expected != null && expected.equals(actual))
        || Values.equal(expected, actual);
  }
}
