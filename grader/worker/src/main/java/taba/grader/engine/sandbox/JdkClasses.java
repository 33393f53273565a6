package taba.grader.engine.sandbox;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Looks up the classes and methods of the running JDK, and caches them. */
public final class JdkClasses {
  /** The methods that every object has, which make nothing a closure. */
  public static final Set<String> OF_OBJECT = Set.of("equals", "hashCode", "toString");

  private static final Map<String, Optional<Class<?>>> classes = new HashMap<>();
  private static final Map<String, List<Method>> abstractMethods = new HashMap<>();

  private JdkClasses() {}

  public static Optional<Class<?>> find(String name) {
    Optional<Class<?>> found = classes.get(name);
    if (found == null) {
      try {
        ClassLoader platform = ClassLoader.getPlatformClassLoader();
        found = Optional.of(Class.forName(name.replace('/', '.'), false, platform));
        classes.put(name, found);
      } catch (ClassNotFoundException | LinkageError e) {
        return Optional.empty();
      }
    }
    return found;
  }

  /** Whether a JDK type declares or inherits a public method of this name. */
  static boolean hasMethod(String type, String name) {
    return find(type).stream()
        .flatMap(found -> Arrays.stream(found.getMethods()))
        .anyMatch(method -> method.getName().equals(name));
  }

  /** The public abstract methods of a JDK type, other than those that every object has. */
  public static List<Method> abstractMethods(String name) {
    List<Method> methods = abstractMethods.get(name);
    if (methods == null) {
      methods = new ArrayList<>();
      for (Method method : find(name).map(Class::getMethods).orElse(new Method[0])) {
        if (Modifier.isAbstract(method.getModifiers()) && !OF_OBJECT.contains(method.getName())) {
          methods.add(method);
        }
      }
      if (find(name).isPresent()) {
        abstractMethods.put(name, methods);
      }
    }
    return methods;
  }
}
