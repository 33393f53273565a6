package taba.grader.benchmark;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import taba.spi.Exercise;

/**
 * A student's classes as they are, for the two ways of grading that the benchmark compares with.
 */
final class StudentJar implements AutoCloseable {
  private final URLClassLoader loader;
  private final List<Class<?>> classes = new ArrayList<>();

  StudentJar(Path jar) throws IOException, ClassNotFoundException {
    loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, StudentJar.class.getClassLoader());
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String entry : file.stream().map(JarEntry::getName).toList()) {
        classes.add(loader.loadClass(entry.replace(".class", "").replace('/', '.')));
      }
    }
  }

  static Method method(Exercise<?> exercise) {
    return Arrays.stream(exercise.type().getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .findFirst()
        .orElseThrow();
  }

  Object solution(Exercise<?> exercise) throws ReflectiveOperationException {
    Constructor<?> constructor =
        classes.stream()
            .filter(exercise.type()::isAssignableFrom)
            .findFirst()
            .orElseThrow()
            .getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
