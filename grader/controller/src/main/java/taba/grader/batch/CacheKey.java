package taba.grader.batch;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.intake.PackedSubmission;
import taba.grader.model.Assignment;
import taba.grader.model.GraderFault;
import taba.spi.Exercise;

/**
 * Computes a digest of everything that a report depends on, so that only what changed is graded
 * again. JARs count by their content, not by their path or date.
 */
final class CacheKey {
  private final String sharedPart;

  CacheKey(Assignment assignment) {
    this(assignment, classPath());
  }

  CacheKey(Assignment assignment, List<Path> grader) {
    Assignment withoutJars = assignment.withExerciseJars(List.of());
    this.sharedPart =
        digest(
            List.of(
                withoutJars,
                GraderVersion.CURRENT,
                exercises(assignment),
                grader.stream().map(CacheKey::code).toList(),
                Runtime.version().feature(),
                // Sources that were invalid without a compiler must be graded again with one.
                ModuleLayer.boot().findModule("jdk.compiler").isPresent()));
  }

  String of(PackedSubmission entry) {
    return digest(
        List.of(sharedPart, entry.name(), entry.sha256(), entry.student(), entry.notes()));
  }

  /**
   * Of an exercise file that is not assigned, only the classes that a submission can compile
   * against count, so that editing its statement or its solutions regrades nothing.
   */
  private static List<String> exercises(Assignment assignment) {
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    List<String> digests = new ArrayList<>();
    for (Path jar : assignment.exerciseJars()) {
      Exercise<?> exercise = catalog.exerciseFileOf(jar);
      if (exercise == null || assignment.ids().contains(exercise.id())) {
        digests.add(code(jar));
      } else {
        TrustedClassFiles.visible(List.of(exercise))
            .values()
            .forEach(bytes -> digests.add(DigestUtils.sha256Hex(bytes)));
      }
    }
    return digests;
  }

  private static List<Path> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(Files::exists)
        .toList();
  }

  private static String code(Path jarOrFolder) {
    try {
      Map<String, Long> checksums =
          Files.isDirectory(jarOrFolder) ? folder(jarOrFolder) : jar(jarOrFolder);
      return digest(List.of(checksums));
    } catch (IOException e) {
      throw new GraderFault("Cannot read " + jarOrFolder, e);
    }
  }

  /** A JAR's index already holds a checksum of each entry. */
  private static SortedMap<String, Long> jar(Path jar) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        checksums.put(entry.getName(), entry.getCrc());
      }
    }
    return checksums;
  }

  private static SortedMap<String, Long> folder(Path folder) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        checksums.put(folder.relativize(file).toString(), checksum.getValue());
      }
    }
    return checksums;
  }

  private static String digest(List<?> parts) {
    return DigestUtils.sha256Hex(parts.stream().map(part -> part + "\0").collect(joining()));
  }
}
