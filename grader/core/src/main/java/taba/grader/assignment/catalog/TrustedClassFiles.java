package taba.grader.assignment.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import taba.grader.model.SubmissionCode;
import taba.grader.outline.ClassFileInfo;
import taba.spi.Exercise;

/** Reads the class files of the API, the exercises and the reference programs as bytes. */
public final class TrustedClassFiles {
  /** The roots of the API. Naming them as text keeps the classes from being loaded. */
  private static final List<String> API =
      List.of("ConsList", "Pair", "EtaRedex", "NamedTerm", "DeBruijnTerm", "Mobile");

  private TrustedClassFiles() {}

  /** The classes of {@code taba.api}, by internal name. */
  public static SortedMap<String, byte[]> api() {
    List<String> roots = API.stream().map(name -> "taba/api/" + name).toList();
    return closure(
        TrustedClassFiles.class.getClassLoader(), roots, name -> name.startsWith("taba/api/"));
  }

  /**
   * The classes that students compile against: the API, and these exercises' interfaces with their
   * nested types. Of a reference program that is nested there, not even the name is left.
   */
  public static SortedMap<String, byte[]> visible(Collection<Exercise<?>> exercises) {
    SortedMap<String, byte[]> classes = api();
    for (Exercise<?> exercise : exercises) {
      classes.putAll(offered(exercise));
    }
    return classes;
  }

  /** The Java release that the exercise's interface was built for. */
  public static int release(Exercise<?> exercise) {
    String root = internalName(exercise.type());
    return closure(exercise.type().getClassLoader(), List.of(root), name -> false).values().stream()
        .mapToInt(ClassFileInfo::release)
        .max()
        .orElse(0);
  }

  private static SortedMap<String, byte[]> offered(Exercise<?> exercise) {
    String root = internalName(exercise.type());
    ClassLoader loader = exercise.type().getClassLoader();
    return NestedReferences.without(
        root, closure(loader, List.of(root), name -> name.startsWith(root + "$")));
  }

  /** A reference program as a submission: its class and those of its own that it uses. */
  public static SubmissionCode of(Class<?> reference, Exercise<?> exercise) {
    Set<String> given = offered(exercise).keySet();
    Predicate<String> own =
        name ->
            !name.startsWith("java/")
                && !name.startsWith("taba/api/")
                && !name.startsWith("taba/spi/")
                && !given.contains(name);
    List<String> roots = List.of(internalName(reference));
    return new SubmissionCode(closure(reference.getClassLoader(), roots, own), new TreeMap<>());
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  private static SortedMap<String, byte[]> closure(
      ClassLoader loader, List<String> roots, Predicate<String> follow) {
    SortedMap<String, byte[]> classes = new TreeMap<>();
    Set<String> seen = new HashSet<>(roots);
    Deque<String> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      String name = pending.pop();
      try (InputStream in = loader.getResourceAsStream(name + ".class")) {
        if (in != null) {
          byte[] bytes = in.readAllBytes();
          classes.put(name, bytes);
          ClassFileInfo.of(bytes).map(ClassFileInfo::mentions).orElse(List.of()).stream()
              .filter(follow)
              .filter(seen::add)
              .forEach(pending::push);
        }
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read the class " + name, e);
      }
    }
    return classes;
  }
}
