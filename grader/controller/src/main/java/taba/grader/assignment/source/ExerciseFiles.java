package taba.grader.assignment.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import taba.derive.DerivedExercise;
import taba.derive.InvalidExerciseException;
import taba.grader.assignment.catalog.ExerciseDescriptor;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.grader.outline.RunningJdk;
import taba.grader.outline.SourceOutline;
import taba.grader.support.IoErrorMessages;
import taba.grader.support.JarUrls;
import taba.grader.support.TextDecoder;

/**
 * Turns exercise files into exercise JARs, which last as long as this JVM. Each JAR holds one
 * file's classes, its source, and an {@link ExerciseDescriptor}. The same text gives the same JAR.
 */
public final class ExerciseFiles {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2022, 1, 1, 12, 0);

  private record FileVersion(Path realPath, String text) {}

  /** So a file that is named twice, or is read again unchanged, is one exercise and one JAR. */
  private static final Map<FileVersion, Path> COMPILED = new HashMap<>();

  private ExerciseFiles() {}

  /**
   * The JAR of this file, or those of the files in this folder that declare an interface.
   *
   * @throws UsageException with the file and the line of a mistake
   */
  public static synchronized List<Path> jars(Path fileOrFolder) {
    List<Path> jars = new ArrayList<>();
    try {
      boolean isFolder = Files.isDirectory(fileOrFolder);
      for (Path file : sources(fileOrFolder)) {
        String text = TextDecoder.text(Files.readAllBytes(file));
        if (!isFolder || SourceOutline.of(text).words().contains("interface")) {
          jars.add(
              COMPILED.computeIfAbsent(
                  new FileVersion(file.toRealPath(), text), unused -> compile(file, text)));
        }
      }
    } catch (IOException e) {
      throw new UsageException(
          "The exercise file "
              + fileOrFolder
              + " cannot be read: "
              + IoErrorMessages.reasonWithoutPath(e)
              + ".",
          e);
    }
    if (jars.isEmpty()) {
      throw new UsageException(
          "The folder %s holds no .java file with an interface. Its subfolders are not searched: name each one."
              .formatted(fileOrFolder));
    }
    return jars;
  }

  /**
   * The file, or the Java files directly in the folder. An exercise runs with the instructor's
   * rights, and a subfolder may hold submissions.
   */
  private static List<Path> sources(Path fileOrFolder) throws IOException {
    if (!Files.isDirectory(fileOrFolder)) {
      return List.of(fileOrFolder);
    }
    try (Stream<Path> files = Files.list(fileOrFolder)) {
      return files.filter(file -> isJava(file) && Files.isRegularFile(file)).sorted().toList();
    }
  }

  private static boolean isJava(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(".java") && !name.startsWith(".");
  }

  private static Path compile(Path file, String text) {
    if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(jar|zip|class)")) {
      throw new UsageException(
          file + " is not a Java source. Give a JAR with --exercises-jar, or under exerciseJars.");
    } else if (!RunningJdk.hasCompiler()) {
      throw new UsageException(
          file
              + " has to be compiled, and this Java has no compiler. Install a JDK, and set JAVA_HOME to its folder.");
    }
    try {
      ExerciseCompiler.CompiledExercise compiled = ExerciseCompiler.compile(file, text);
      ExerciseDescriptor descriptor = compiled.declaration().descriptor();
      SortedMap<String, byte[]> entries = new TreeMap<>(compiled.classFiles());
      entries.put(ExerciseDescriptor.ENTRY, descriptor.bytes());
      entries.put(descriptor.type().replace('.', '/') + ".java", text.getBytes(UTF_8));
      Path jar = write(entries, descriptor.type() + ".exercise.jar");
      check(jar, compiled.declaration());
      return jar;
    } catch (IOException e) {
      throw new GraderFault(
          file
              + " cannot be compiled into the folder for temporary files: "
              + IoErrorMessages.reason(e),
          e);
    }
  }

  /** Only its owner can open the folder, since the JAR holds the solutions. */
  private static Path write(SortedMap<String, byte[]> entries, String name) throws IOException {
    Path folder = Files.createTempDirectory("taba-exercise").toAbsolutePath();
    Path jar = folder.resolve(name);
    folder.toFile().deleteOnExit();
    jar.toFile().deleteOnExit();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> content : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(content.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(content.getValue());
      }
    }
    return jar;
  }

  /** Derives the exercise once, so that a mistake is reported before anything is graded. */
  private static void check(Path jar, ParsedExercise declaration) throws IOException {
    ClassLoader own = ExerciseFiles.class.getClassLoader();
    String type = declaration.descriptor().type();
    if (own.getResource(type.replace('.', '/') + ".class") != null) {
      return; // The catalog reports the clash.
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {JarUrls.of(jar)}, own)) {
      DerivedExercise<?> exercise = declaration.descriptor().load(loader);
      exercise.examples();
      exercise.shapes();
    } catch (InvalidExerciseException e) {
      throw declaration.mistake(e.member(), String.valueOf(e.getMessage()));
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw declaration.mistake(
          "", "It cannot be loaded: " + (e.getCause() == null ? e : e.getCause()));
    }
  }
}
