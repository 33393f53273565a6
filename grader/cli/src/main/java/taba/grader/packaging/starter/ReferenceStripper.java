package taba.grader.packaging.starter;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.spi.ReferenceProvider;

/** Copies JARs without their reference programs, to be handed to students. */
final class ReferenceStripper {
  static final String REFERENCES = "META-INF/services/" + ReferenceProvider.class.getName();

  private ReferenceStripper() {}

  /** The file that {@code taba new} writes has a solution too, which a course may have kept. */
  static byte[] ofGrader(Path jar) throws IOException {
    return copy(
        jar,
        name ->
            !name.startsWith("taba/reference/")
                && !name.startsWith("taba/grader/packaging/exercise/"));
  }

  /**
   * Copies an exercise JAR. Its references may be anywhere, so only the classes that the exercises
   * need are kept. Sources, nested archives and signatures are dropped too.
   */
  static byte[] ofExercises(Path jar, ExerciseCatalog catalog) throws IOException {
    Set<String> needed =
        ReachableClasses.in(jar, TrustedClassFiles.visible(catalog.exercises()).keySet());
    return copy(jar, name -> name.endsWith(".class") ? needed.contains(name) : isResource(name));
  }

  private static boolean isResource(String name) {
    return !name.toLowerCase(Locale.ROOT)
        .matches(
            "(?s).*(/|\\.(java|kt|scala|groovy|jar|zip)(~|\\.\\w+)?)|meta-inf/.*\\.(sf|rsa|dsa|ec)");
  }

  private static byte[] copy(Path jar, Predicate<String> keep) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile from = ZipFile.builder().setPath(jar).get();
        ZipArchiveOutputStream to = new ZipArchiveOutputStream(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(from.getEntriesInPhysicalOrder())) {
        if (!entry.getName().equals(REFERENCES) && keep.test(entry.getName())) {
          to.addRawArchiveEntry(entry, from.getRawInputStream(entry));
        }
      }
    }
    return bytes.toByteArray();
  }
}
