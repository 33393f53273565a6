package taba.grader.assignment.catalog;

import taba.schema.Schema;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.schema.Values;
import taba.spi.Input;

/** What counts as the answer of a call: the value returned, or else the arguments afterwards. */
public final class Answers {
  private Answers() {}

  /** A void method's answer is its one argument that can hold one, or an array of several. */
  public static @Nullable Object of(
      Method method, @Nullable Object[] arguments, @Nullable Object returned) {
    if (method.getReturnType() != void.class) {
      return returned;
    }
    Object[] held = holders(method).stream().map(index -> arguments[index]).toArray();
    return held.length == 1 ? held[0] : held;
  }

  /** The indexes of the parameters in which a void method can leave its answer. */
  public static List<Integer> holders(Method method) {
    List<Integer> indexes = new ArrayList<>();
    Class<?>[] types = method.getParameterTypes();
    for (int index = 0; index < types.length; index++) {
      Class<?> type = types[index];
      if (!type.isPrimitive() && type != String.class && !Number.class.isAssignableFrom(type)) {
        indexes.add(index);
      }
    }
    return indexes;
  }

  /** Whether null can be a right answer, as the empty list or tree. */
  public static boolean mayBeNull(Method method) {
    return method.getReturnType() == void.class
        || Schema.of(method.getReturnType()).filter(Schema::allowsNull).isPresent();
  }

  /** The answer of a theorem or a reference program, which works on a copy of the input. */
  public static @Nullable Object given(Object program, Method method, Input input)
      throws InvocationTargetException, IllegalAccessException {
    List<@Nullable Object> original = input.arguments();
    Object[] arguments = (Values.isMutable(original) ? Values.copy(original) : original).toArray();
    method.setAccessible(true);
    return of(method, arguments, method.invoke(program, arguments));
  }
}
