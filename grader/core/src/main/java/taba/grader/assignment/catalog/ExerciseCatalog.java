package taba.grader.assignment.catalog;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import taba.derive.DerivedExercise;
import taba.grader.model.UsageException;
import taba.grader.support.IoErrorMessages;
import taba.grader.support.JarUrls;
import taba.schema.Schema;
import taba.spi.Exercise;
import taba.spi.ExerciseProvider;
import taba.spi.ReferenceProvider;
import taba.spi.Solution;

/** The available exercises and their reference programs. */
public final class ExerciseCatalog {
  private final ClassLoader loader;

  /** By their JARs. */
  private final Map<Path, ExerciseDescriptor> files;

  private final Map<String, Exercise<?>> exercises = new LinkedHashMap<>();
  private final Map<Path, Exercise<?>> compiled = new LinkedHashMap<>();

  private ExerciseCatalog(ClassLoader loader, Map<Path, ExerciseDescriptor> files) {
    this.loader = loader;
    this.files = files;
    try {
      for (ExerciseProvider provider : ServiceLoader.load(ExerciseProvider.class, loader)) {
        provider.exercises().forEach(this::add);
      }
      for (Map.Entry<Path, ExerciseDescriptor> file : files.entrySet()) {
        compiled.put(file.getKey(), addFile(file.getValue()));
      }
    } catch (ServiceConfigurationError
        | LinkageError
        | IllegalArgumentException
        | ClassNotFoundException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new UsageException("An exercise JAR cannot be loaded: " + cause, e);
    }
  }

  /**
   * The built-in exercises, then those of the JARs with providers, then those of the JARs that were
   * compiled from exercise files.
   */
  public static ExerciseCatalog load(List<Path> exerciseJars) {
    ClassLoader own = ExerciseCatalog.class.getClassLoader();
    if (exerciseJars.isEmpty()) {
      return new ExerciseCatalog(own, Map.of());
    }
    String service = "META-INF/services/" + ExerciseProvider.class.getName();
    List<URL> urls = new ArrayList<>();
    Map<Path, ExerciseDescriptor> files = new LinkedHashMap<>();
    for (Path jar : exerciseJars) {
      try (JarFile file = new JarFile(jar.toFile())) {
        ZipEntry descriptor = file.getEntry(ExerciseDescriptor.ENTRY);
        if (descriptor != null) {
          files.put(jar, ExerciseDescriptor.read(file.getInputStream(descriptor)));
        } else if (file.getEntry(service) == null) {
          throw new UsageException(jar + " offers no exercises: it lacks " + service);
        }
        urls.add(JarUrls.of(jar));
      } catch (IOException e) {
        throw new UsageException(
            "The exercise JAR " + jar + " cannot be read: " + IoErrorMessages.reason(e), e);
      }
    }
    ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), own);
    files.values().forEach(file -> requireOwnName(file, loader));
    return new ExerciseCatalog(loader, files);
  }

  /** The same exercises, with their classes from a loader that wraps {@link #loader}. */
  public ExerciseCatalog in(ClassLoader wrapper) {
    return new ExerciseCatalog(wrapper, files);
  }

  private static void requireOwnName(ExerciseDescriptor file, ClassLoader loader) {
    if (loader.resources(file.type().replace('.', '/') + ".class").count() > 1) {
      throw new UsageException(
          "%s: The name %s is taken by a class of another exercise file, of an exercise JAR or of taba. Rename the interface."
              .formatted(file.declaredAt(), file.type()));
    }
  }

  private Exercise<?> addFile(ExerciseDescriptor file) throws ClassNotFoundException {
    Exercise<?> exercise = file.load(loader);
    Exercise<?> other = exercises.putIfAbsent(exercise.id(), exercise);
    if (other != null) {
      throw new UsageException(
          "%s: The id %s is taken by the exercise %s. Rename the interface."
              .formatted(file.declaredAt(), exercise.id(), other.type().getName()));
    }
    return exercise;
  }

  private void add(Exercise<?> exercise) {
    if (!exercise.id().matches("[a-z0-9]+(-[a-z0-9]+)*")) {
      throw new UsageException(
          "The exercise id \"" + exercise.id() + "\" must be lower-case words joined by hyphens");
    }
    if (exercises.putIfAbsent(exercise.id(), exercise) != null) {
      throw new UsageException("Two exercises have the id " + exercise.id());
    }
  }

  public List<Exercise<?>> exercises() {
    return List.copyOf(exercises.values());
  }

  /** The exercise of a JAR that was compiled from an exercise file; null for any other JAR. */
  public @Nullable Exercise<?> exerciseFileOf(Path jar) {
    return compiled.get(jar);
  }

  /** The loader of the exercises' interfaces. */
  public ClassLoader loader() {
    return loader;
  }

  public List<String> ids() {
    return List.copyOf(exercises.keySet());
  }

  /** The exercise with this id; a usage error that suggests the nearest id if there is none. */
  public Exercise<?> get(String id) {
    Exercise<?> exercise = exercises.get(id);
    if (exercise == null) {
      String advice = SpellingSuggester.advice(id, ids(), "`taba list` shows them all.");
      throw new UsageException("There is no exercise \"" + id + "\". " + advice);
    }
    if (exercise.type().getClassLoader() != ExerciseCatalog.class.getClassLoader()) {
      checkMeasurable(exercise);
    }
    return exercise;
  }

  /** The other exercises of a JAR can still be used if one is refused. */
  private static void checkMeasurable(Exercise<?> exercise) {
    Method method = method(exercise);
    String refused = "The exercise " + exercise.id() + " cannot be measured. ";
    Optional<String> refusal = Schema.refusalOf(method);
    if (refusal.isPresent()) {
      throw new UsageException(refused + refusal.get());
    }
    for (Class<?> type : method.getParameterTypes()) {
      if (type.getClassLoader() == exercise.type().getClassLoader()
          && !type.getName().contains(exercise.type().getName() + "$")) {
        throw new UsageException(
            refused
                + "Students are given only its interface, so declare %s inside %s."
                    .formatted(type.getSimpleName(), exercise.type().getSimpleName()));
      }
    }
  }

  /** The exercise's solutions and non-solutions; none in the students' edition. */
  public List<Class<?>> references(Exercise<?> exercise) {
    if (exercise instanceof DerivedExercise<?> derived) {
      return derived.references();
    }
    List<Class<?>> found = new ArrayList<>();
    for (ReferenceProvider provider : ServiceLoader.load(ReferenceProvider.class, loader)) {
      provider.references().stream().filter(exercise.type()::isAssignableFrom).forEach(found::add);
    }
    return found;
  }

  /** The solution that gives the expected answers and the figures to compare with. */
  public Optional<Class<?>> modelSolution(Exercise<?> exercise) {
    return references(exercise).stream()
        .filter(reference -> reference.isAnnotationPresent(Solution.class))
        .findFirst();
  }

  /** The one method that a solution implements. */
  public static Method method(Exercise<?> exercise) {
    Class<?> type = exercise.type();
    List<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .toList();
    if (!type.isInterface() || !Modifier.isPublic(type.getModifiers()) || methods.size() != 1) {
      throw new UsageException(
          type.getName() + " must be a public interface with exactly one abstract method");
    }
    return methods.get(0);
  }
}
