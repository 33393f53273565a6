package taba.grader.engine.sandbox;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the running JDK has, asked once for each name. */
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
