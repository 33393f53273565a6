package taba.grader.assignment.statement;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Outlines the types that an exercise declares for its method, such as its nodes, as Java. */
final class NestedTypes {
  private final Class<?> exercise;
  private final Set<Class<?>> found = new LinkedHashSet<>();
  private final JavaTypeNames names = new JavaTypeNames();

  private NestedTypes(Class<?> exercise) {
    this.exercise = exercise;
  }

  /** The lines for each type that the method takes or gives, or that one of those holds. */
  static List<String> of(Class<?> exercise, Method method) {
    NestedTypes types = new NestedTypes(exercise);
    Arrays.stream(method.getGenericParameterTypes()).forEach(types::visit);
    types.visit(method.getGenericReturnType());
    return types.found.stream().flatMap(type -> types.outline(type).stream()).toList();
  }

  private void visit(Type type) {
    if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType());
      Arrays.stream(generic.getActualTypeArguments()).forEach(this::visit);
    } else if (type instanceof GenericArrayType array) {
      visit(array.getGenericComponentType());
    } else if (type instanceof Class<?> plain && plain.isArray()) {
      visit(plain.getComponentType());
    } else if (type instanceof Class<?> plain
        && plain.getName().startsWith(exercise.getName() + "$")
        && found.add(plain)) {
      Stream.of(plain.getDeclaredClasses(), exercise.getDeclaredClasses())
          .flatMap(Arrays::stream)
          .filter(plain::isAssignableFrom)
          .sorted(Comparator.comparing(Class::getName))
          .forEach(this::visit);
      Arrays.stream(plain.getDeclaredFields()).forEach(field -> visit(field.getGenericType()));
    }
  }

  private List<String> outline(Class<?> type) {
    String name =
        names.of(type)
            + (type.getTypeParameters().length == 0
                ? ""
                : Arrays.stream(type.getTypeParameters())
                    .map(Type::getTypeName)
                    .collect(joining(", ", "<", ">")));
    if (type.isEnum()) {
      return List.of(
          Arrays.stream(type.getFields())
              .filter(Field::isEnumConstant)
              .map(Field::getName)
              .collect(joining(", ", "enum " + name + supertypes(type) + " { ", " }")));
    } else if (type.isRecord()) {
      return List.of(
          Arrays.stream(type.getRecordComponents())
              .map(part -> names.of(part.getGenericType()) + " " + part.getName())
              .collect(joining(", ", "record " + name + "(", ")" + supertypes(type))));
    }
    List<String> members = new ArrayList<>();
    offered(type.getDeclaredFields())
        .forEach(field -> members.add(names.of(field.getGenericType()) + " " + field.getName()));
    offered(type.getDeclaredConstructors())
        .map(one -> type.getSimpleName() + parameters(one))
        .sorted()
        .forEach(members::add);
    offered(type.getDeclaredMethods())
        .map(method -> MethodSignature.of(method, names))
        .sorted()
        .forEach(members::add);
    String kind =
        (type.isSealed() ? "sealed " : "") + (type.isInterface() ? "interface " : "class ");
    List<String> lines = new ArrayList<>(List.of(kind + name + supertypes(type)));
    members.forEach(member -> lines.add("  " + member));
    return lines;
  }

  private static <M extends Member> Stream<M> offered(M[] members) {
    return Arrays.stream(members)
        .filter(
            member ->
                !member.isSynthetic()
                    && (member.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0);
  }

  private String parameters(Executable constructor) {
    return Arrays.stream(constructor.getParameters())
        .map(parameter -> names.of(parameter.getParameterizedType()) + " " + parameter.getName())
        .collect(joining(", ", "(", ")"));
  }

  private String supertypes(Class<?> type) {
    String interfaces =
        Arrays.stream(type.getGenericInterfaces()).map(names::of).collect(joining(", "));
    return (found.contains(type.getSuperclass())
            ? " extends " + names.of(type.getGenericSuperclass())
            : "")
        + (interfaces.isEmpty()
            ? ""
            : (type.isInterface() ? " extends " : " implements ") + interfaces);
  }
}
