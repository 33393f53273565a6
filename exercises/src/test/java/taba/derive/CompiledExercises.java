package taba.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import taba.schema.Values;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Solution;

/** Compiles exercise files for tests, and derives an exercise from each interface in them. */
final class CompiledExercises {
  private CompiledExercises() {}

  /** The top-level classes of the sources, by name. */
  static List<Class<?>> compile(List<Path> sources, Path classes) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp"));
    arguments.add(locationOf(Exercise.class) + File.pathSeparator + locationOf(Arbitrary.class));
    sources.forEach(source -> arguments.add(source.toString()));
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString()).isZero();
    ClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Exercise.class.getClassLoader());
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.list(classes)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.matches("\\w+\\.class")) {
          types.add(loader.loadClass(name.replace(".class", "")));
        }
      }
    }
    return types;
  }

  private static Path locationOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** A constant of the interface, if it has one, stands in for its doc comment. */
  static DerivedExercise<?> derive(Class<?> type) {
    String statement = "";
    for (Field constant : type.getFields()) {
      try {
        constant.setAccessible(true);
        statement = (String) constant.get(null);
      } catch (IllegalAccessException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    List<Class<?>> solutions =
        Stream.of(type.getDeclaredClasses())
            .filter(any -> any.isAnnotationPresent(Solution.class))
            .toList();
    return DerivedExercise.of(type, new ExerciseText("Title", statement, List.of()), solutions);
  }

  /** What a program returns, or for a void method its arguments afterwards, or what it throws. */
  static Object answer(Object program, Class<?> type, Input input) {
    Method method =
        Stream.of(type.getMethods())
            .filter(any -> Modifier.isAbstract(any.getModifiers()))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    List<Object> arguments = Values.copy(input.arguments());
    try {
      Object result = method.invoke(program, arguments.toArray());
      return method.getReturnType() == void.class ? arguments : result;
    } catch (InvocationTargetException thrown) {
      return thrown.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
