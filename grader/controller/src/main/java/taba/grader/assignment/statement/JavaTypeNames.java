package taba.grader.assignment.statement;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes type names for one Java source file, and collects the imports that it needs. */
public final class JavaTypeNames {
  private final Map<String, String> owners = new HashMap<>();

  /** Takes the simple names that the file already uses. Types with those names stay qualified. */
  public JavaTypeNames(String... taken) {
    for (String name : taken) {
      owners.put(name, name);
    }
  }

  /** Imports a class that is not on the grader's class path. */
  public void reserve(String qualifiedName) {
    owners.put(qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1), qualifiedName);
  }

  public String of(Type type) {
    if (type instanceof Class<?> plain) {
      return ofClass(plain);
    } else if (type instanceof ParameterizedType generic) {
      return of(generic.getRawType()) + "<" + of(generic.getActualTypeArguments(), ", ") + ">";
    } else if (type instanceof GenericArrayType array) {
      return of(array.getGenericComponentType()) + "[]";
    } else if (type instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "? super " + of(wildcard.getLowerBounds()[0])
          : "?" + bounds(wildcard.getUpperBounds());
    }
    return type.getTypeName();
  }

  /** The qualified names to import, sorted. */
  public List<String> imports() {
    return owners.values().stream()
        .filter(name -> name.contains(".") && !name.matches("java\\.lang\\.[^.]+"))
        .sorted()
        .toList();
  }

  String bounds(Type[] bounds) {
    return bounds[0] == Object.class ? "" : " extends " + of(bounds, " & ");
  }

  private String of(Type[] types, String separator) {
    return Arrays.stream(types).map(this::of).collect(joining(separator));
  }

  private String ofClass(Class<?> type) {
    if (type.isArray()) {
      return ofClass(type.getComponentType()) + "[]";
    }
    if (type.getEnclosingClass() != null) {
      return ofClass(type.getEnclosingClass()) + "." + type.getSimpleName();
    }
    String owner = owners.computeIfAbsent(type.getSimpleName(), simple -> type.getName());
    return owner.equals(type.getName()) ? type.getSimpleName() : type.getName();
  }
}
