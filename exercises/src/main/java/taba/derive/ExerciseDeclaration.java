package taba.derive;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;
import taba.schema.ValueType;
import taba.schema.Values;
import taba.schema.Variant;
import taba.spi.Allow;
import taba.spi.Budget;
import taba.spi.Forbid;
import taba.spi.Formula;
import taba.spi.Input;
import taba.spi.Rule;

/** Reads and checks what an exercise's interface declares: its method, helpers and annotations. */
final class ExerciseDeclaration {
  private final Class<?> type;
  private final @Nullable Method generate;
  private final @Nullable Method examples;
  final Signature signature;

  ExerciseDeclaration(Class<?> type) {
    this.type = type;
    Method method = onlyMethod(type);
    Method requires = helper("requires", boolean.class, method.getParameterTypes());
    this.generate = helper("generate", Input.class, int.class, Random.class);
    this.examples = helper("examples", List.class);
    Optional<String> refusal = Schema.refusalOf(method);
    if (refusal.isPresent()) {
      String owner = refusal.get().substring(0, refusal.get().indexOf('.'));
      throw new InvalidExerciseException(owner, refusal.get());
    }
    this.signature =
        new Signature(method, requires == null ? null : input -> meets(requires, input));
    for (int i = 0; i < method.getParameterCount(); i++) {
      check(signature.arguments.get(i), "Parameter " + (i + 1) + " of " + method.getName());
    }
    if (method.getReturnType() == void.class
        && !signature.mentions(false, ExerciseDeclaration::isMutable)) {
      throw new InvalidExerciseException(
          method.getName(),
          method.getName()
              + " returns nothing and cannot change its arguments, so it has no answer.");
    }
  }

  private static Method onlyMethod(Class<?> type) {
    List<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(any -> Modifier.isAbstract(any.getModifiers()))
            .toList();
    if (!type.isInterface() || methods.size() != 1) {
      throw new InvalidExerciseException(
          type.getSimpleName(),
          "%s must be an interface with one abstract method, which students write. It has %d."
              .formatted(type.getSimpleName(), methods.size()));
    } else if (methods.get(0).getParameterCount() == 0) {
      String name = methods.get(0).getName();
      throw new InvalidExerciseException(
          name, name + " has no parameter, so there is no input to try.");
    }
    return methods.get(0);
  }

  /** A static method of the interface. One of that name in another form is surely a slip. */
  private @Nullable Method helper(String name, Class<?> result, Class<?>... parameters) {
    boolean named = false;
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name) && !Modifier.isAbstract(method.getModifiers())) {
        named = true;
        if (Modifier.isStatic(method.getModifiers())
            && method.getReturnType() == result
            && Arrays.equals(method.getParameterTypes(), parameters)) {
          method.setAccessible(true);
          return method;
        }
      }
    }
    if (named) {
      String list =
          Arrays.stream(parameters).map(Class::getSimpleName).collect(Collectors.joining(", "));
      throw new InvalidExerciseException(
          name,
          "%s must be declared as static %s %1$s(%s)."
              .formatted(name, result.getSimpleName(), list));
    }
    return null;
  }

  private void check(ArgumentType argument, String parameter) {
    String problem = null;
    if (argument.range.min() > argument.range.max()) {
      problem = "Its range is empty: the minimum, which is 0 unless given, is above the maximum.";
    } else if (argument.ordered && !argument.canBeOrdered()) {
      problem =
          "@Ordered needs a list, an array, a string or a tree whose first data field can be compared.";
    } else if (generate == null && argument.obstacle().isPresent()) {
      problem =
          argument.obstacle().get()
              + " Use another type, or make the inputs in a method static Input generate(int size, Random random).";
    }
    if (problem != null) {
      throw new InvalidExerciseException(signature.method.getName(), parameter + ": " + problem);
    }
  }

  /** A precondition that throws, say on the empty list, is not met. It gets its own copy. */
  private static boolean meets(Method requires, Input input) {
    try {
      return (Boolean) requires.invoke(null, Values.copy(input.arguments()).toArray());
    } catch (InvocationTargetException thrown) {
      return false;
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  DerivedInputs.@Nullable Generator generator() {
    Method method = generate;
    return method == null ? null : (size, random) -> checked(method, call(method, size, random));
  }

  /** The author's examples, which may be none. */
  List<Input> examples() {
    List<Input> inputs = new ArrayList<>();
    if (examples != null && call(examples) instanceof List<?> given) {
      for (Object example : given) {
        Input input = checked(examples, example);
        if (!signature.admits(input)) {
          throw new InvalidExerciseException(
              "examples",
              "Example " + (inputs.size() + 1) + " breaks a range, an order or the precondition.");
        }
        inputs.add(input);
      }
    }
    return inputs;
  }

  private static @Nullable Object call(Method helper, Object... arguments) {
    try {
      return helper.invoke(null, arguments);
    } catch (InvocationTargetException thrown) {
      String when = arguments.length == 0 ? "" : " at size " + arguments[0];
      throw new InvalidExerciseException(
          helper.getName(), helper.getName() + " throws " + thrown.getCause() + when + ".");
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private Input checked(Method helper, @Nullable Object made) {
    if (!(made instanceof Input input) || !signature.fits(input)) {
      throw new InvalidExerciseException(
          helper.getName(),
          ("%s must give Input.of(…) with one argument for each parameter of %s, of its type. Cast"
                  + " a lone array of objects to Object.")
              .formatted(helper.getName(), signature.method.getName()));
    }
    for (Object argument : input.arguments()) {
      Optional<String> refusal =
          Schema.ofValue(argument).flatMap(schema -> schema.refusal(argument));
      if (refusal.isPresent()) {
        throw new InvalidExerciseException(helper.getName(), refusal.get());
      }
    }
    return input;
  }

  /**
   * The default rules and the forbidden ones, without those that are lifted or cannot be broken.
   */
  Set<Rule> rules() {
    Set<Rule> rules = EnumSet.of(Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE, Rule.MUTATION);
    Forbid forbid = type.getAnnotation(Forbid.class);
    Allow allow = type.getAnnotation(Allow.class);
    List<Rule> forbidden = forbid == null ? List.of() : List.of(forbid.value());
    List<Rule> allowed = allow == null ? List.of() : List.of(allow.value());
    for (Rule rule : forbidden) {
      if (rule == Rule.STYLE || allowed.contains(rule)) {
        throw new InvalidExerciseException(
            type.getSimpleName(),
            rule == Rule.STYLE
                ? "A style is required in the assignment file, not by @Forbid."
                : "Rule." + rule + " is in both @Forbid and @Allow.");
      }
    }
    rules.addAll(forbidden);
    rules.removeAll(allowed);
    Predicate<Class<?>> isNode = any -> Schema.of(any).isPresent();
    if (!signature.mentions(false, isNode)) {
      rules.remove(Rule.TRAVERSALS);
    }
    if (!signature.mentions(true, isNode)) {
      rules.remove(Rule.NODES);
    }
    if (!signature.mentions(false, ExerciseDeclaration::isMutable)) {
      rules.remove(Rule.MUTATION);
    }
    return Collections.unmodifiableSet(rules);
  }

  private static boolean isMutable(Class<?> type) {
    return type.isArray()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || type == StringBuilder.class
        || ValueType.of(type).variants().stream().anyMatch(Variant::isMutable);
  }

  Optional<Formula> budget() {
    try {
      return Optional.ofNullable(type.getAnnotation(Budget.class))
          .map(budget -> new Formula(budget.value()));
    } catch (IllegalArgumentException e) {
      throw new InvalidExerciseException(type.getSimpleName(), "@Budget: " + e.getMessage() + ".");
    }
  }
}
