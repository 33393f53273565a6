package taba.grader.packaging.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import taba.grader.model.UsageException;

/** Finds the classes of an exercise JAR that its services reach, other than reference programs. */
final class ReachableClasses {
  private static final String CLASS = ".class";

  private final Map<String, ClassReferences> classes = new HashMap<>();
  private final Deque<String> pending = new ArrayDeque<>();

  private ReachableClasses() {}

  /**
   * The names of their entries.
   *
   * @param visible internal names of the classes that students compile against
   */
  static Set<String> in(Path jar, Set<String> visible) throws IOException {
    ReachableClasses search = new ReachableClasses();
    search.pending.addAll(visible);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        search.read(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return search.follow(jar);
  }

  private void read(String name, byte[] content) {
    if (name.endsWith(CLASS)) {
      classes.put(name.substring(0, name.length() - CLASS.length()), ClassReferences.in(content));
    } else if (name.startsWith("META-INF/services/")
        && !name.equals(ReferenceStripper.REFERENCES)) {
      new String(content, UTF_8)
          .lines()
          .forEach(line -> pending.add(line.replaceFirst("#.*", "").strip().replace('.', '/')));
    }
  }

  private Set<String> follow(Path jar) {
    Set<String> needed = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.pop();
      ClassReferences references = classes.get(name);
      if (references == null || isReference(name) || !needed.add(name + CLASS)) {
        continue;
      }
      for (String used : references.used()) {
        if (isReference(used)) {
          throw new UsageException(
              "In %s, %s uses the reference program %s, which students must not get. Give the exercise a plain theorem of its own."
                  .formatted(jar, name.replace('/', '.'), used.replace('/', '.')));
        }
      }
      pending.addAll(references.named());
    }
    return needed;
  }

  /** Whether it is a reference program, or is nested in one. */
  private boolean isReference(String name) {
    ClassReferences references = classes.get(name);
    int nesting = name.lastIndexOf('$');
    return (references != null && references.isReferenceProgram())
        || (nesting > 0 && isReference(name.substring(0, nesting)));
  }
}
