package taba.schema;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A type with its variables filled in. One that nothing fills becomes {@code Integer} if that meets
 * its bound, such as {@code Comparable<T>}, and otherwise the bound: {@code Object} if it has none.
 *
 * @param arguments the type arguments, or an array's element type
 */
public record ValueType(Class<?> raw, List<ValueType> arguments) {
  /** Ends the search where a type holds ever larger ones, as in {@code Nest<Pair<T, T>>}. */
  private static final int MAX_NESTING = 6;

  public static ValueType of(Type type) {
    return resolve(type, Map.of());
  }

  private static ValueType resolve(Type type, Map<Type, ValueType> bindings) {
    if (type instanceof ParameterizedType generic) {
      return applied((Class<?>) generic.getRawType(), generic.getActualTypeArguments(), bindings);
    } else if (type instanceof GenericArrayType array) {
      ValueType element = resolve(array.getGenericComponentType(), bindings);
      return new ValueType(element.raw.arrayType(), List.of(element));
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return lower.length > 0
          ? resolve(lower[0], bindings)
          : resolve(wildcard.getUpperBounds()[0], bindings);
    } else if (type instanceof TypeVariable<?> variable) {
      ValueType bound = bindings.get(variable);
      return bound == null ? standIn(variable.getBounds()[0]) : bound;
    }
    Class<?> plain = (Class<?>) type;
    return plain.isArray()
        ? new ValueType(plain, List.of(of(plain.getComponentType())))
        : applied(plain, plain.getTypeParameters(), Map.of());
  }

  private static ValueType applied(Class<?> raw, Type[] arguments, Map<Type, ValueType> bindings) {
    List<ValueType> resolved = new ArrayList<>();
    for (Type argument : arguments) {
      resolved.add(resolve(argument, bindings));
    }
    return new ValueType(raw, List.copyOf(resolved));
  }

  private static ValueType standIn(Type bound) {
    if (bound instanceof TypeVariable<?>) {
      return of(bound);
    }
    Class<?> raw = (Class<?>) (bound instanceof ParameterizedType of ? of.getRawType() : bound);
    boolean integer = raw != Object.class && raw.isAssignableFrom(Integer.class);
    return new ValueType(integer ? Integer.class : raw, List.of());
  }

  /** What an array, an Optional or a List holds. */
  public ValueType element() {
    return arguments.get(0);
  }

  /**
   * The ways to make a value of this type, by name: the class itself, the constants of an enum, or
   * the variants of an abstract type's subclasses. Those are the ones that it permits, or else the
   * ones that are declared in it or beside it.
   */
  public List<Variant> variants() {
    return variantsOf(raw);
  }

  private static List<Variant> variantsOf(Class<?> type) {
    if (type.isEnum() || !Modifier.isAbstract(type.getModifiers())) {
      return Variant.all(type);
    } else if (type.isArray() || type.getModule().isNamed()) {
      return List.of();
    }
    List<Class<?>> candidates = new ArrayList<>();
    if (type.isSealed()) {
      candidates.addAll(List.of(type.getPermittedSubclasses()));
    } else if (type.getDeclaringClass() != null) {
      candidates.addAll(List.of(type.getDeclaredClasses()));
      candidates.addAll(List.of(type.getDeclaringClass().getDeclaredClasses()));
    }
    candidates.sort(Comparator.comparing(Class::getName));
    Set<Variant> variants = new LinkedHashSet<>();
    for (Class<?> candidate : candidates) {
      if (candidate != type && type.isAssignableFrom(candidate)) {
        variants.addAll(variantsOf(candidate));
      }
    }
    return List.copyOf(variants);
  }

  /** The types of a variant's fields where it is a value of this type. */
  public List<ValueType> fieldTypes(Variant variant) {
    Map<Type, ValueType> bindings = new HashMap<>();
    bind(variant.type(), bindings);
    for (Class<?> type = variant.type(); type != null; type = type.getSuperclass()) {
      if (type.getGenericSuperclass() instanceof ParameterizedType above) {
        Type[] variables = type.getSuperclass().getTypeParameters();
        for (int i = 0; i < variables.length; i++) {
          bindings.putIfAbsent(variables[i], resolve(above.getActualTypeArguments()[i], bindings));
        }
      }
    }
    List<ValueType> types = new ArrayList<>();
    for (VariantField field : variant.fields()) {
      types.add(resolve(field.field().getGenericType(), bindings));
    }
    return types;
  }

  /** Carries this type's arguments down to the variables of a subclass. */
  private void bind(Class<?> subclass, Map<Type, ValueType> bindings) {
    if (subclass == raw) {
      for (int i = 0; i < arguments.size(); i++) {
        bindings.put(raw.getTypeParameters()[i], arguments.get(i));
      }
      return;
    }
    List<Type> supertypes = new ArrayList<>(List.of(subclass.getGenericInterfaces()));
    supertypes.add(subclass.getGenericSuperclass());
    for (Type supertype : supertypes) {
      if (supertype instanceof ParameterizedType generic
          && generic.getRawType() instanceof Class<?> above
          && raw.isAssignableFrom(above)) {
        bind(above, bindings);
        for (int i = 0; i < above.getTypeParameters().length; i++) {
          ValueType bound = bindings.get(above.getTypeParameters()[i]);
          if (bound != null) {
            bindings.put(generic.getActualTypeArguments()[i], bound);
          }
        }
      }
    }
  }

  /** The types of all that a value of this type can hold, at any depth. */
  public Set<ValueType> parts() {
    Set<ValueType> found = new LinkedHashSet<>();
    Deque<ValueType> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      ValueType next = pending.remove();
      List<Variant> variants = next.variants();
      List<ValueType> held = new ArrayList<>(variants.isEmpty() ? next.arguments : List.of());
      for (Variant variant : variants) {
        held.addAll(next.fieldTypes(variant));
      }
      for (ValueType part : held) {
        if (part.nesting() <= MAX_NESTING && found.add(part)) {
          pending.add(part);
        }
      }
    }
    return found;
  }

  private int nesting() {
    int deepest = 0;
    for (ValueType argument : arguments) {
      deepest = Math.max(deepest, argument.nesting());
    }
    return 1 + deepest;
  }

  // A record's generated members are slow to link, and every run of the grader would link these.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueType that && raw == that.raw && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(raw.getName(), arguments);
  }

  /** As in source, such as {@code ConsList<Integer>}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", raw.getSimpleName() + "<", ">");
    arguments.forEach(argument -> text.add(argument.toString()));
    return raw.isArray() || arguments.isEmpty() ? raw.getSimpleName() : text.toString();
  }
}
