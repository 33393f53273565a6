package taba.grader.intake.select;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import taba.grader.intake.archive.SubmissionFile;

/** Recognises class files that came with a student's tools, so that they need not be unpacked. */
final class LibraryFilter {
  private static final Pattern TOOLS =
      Pattern.compile(
          "(?:^|/)(?:org/(?:junit|hamcrest|opentest4j|apiguardian|assertj|mockito|testng"
              + "|gradle|apache/maven/wrapper)|junit/(?:framework|runner|textui|extensions)"
              + "|net/jqwik)/");

  /** Left out only beside one of the marks: a student may use these packages too. */
  private static final Pattern GRADER =
      Pattern.compile(
          "taba/(?:grader|spi|definitions|reference)/|net/bytebuddy/|com/(?:fasterxml|samskivert)/"
              + "|picocli/|me/tongfei/|org/(?:yaml|apache/commons|commonmark|jline|jspecify)/"
              + "|META-INF/");

  private static final List<String> MARKS =
      List.of("taba/spi/Exercise.class", "taba/grader/cli/Main.class");

  private static final Pattern SHELF =
      Pattern.compile("(?i)(?:^|/)(?:libs?|repo|repository|\\.m2|wrapper)/");

  /** Where a starter keeps the grader and an instructor's exercises, theorems and all. */
  private static final String STARTERS_SHELF = "/lib/taba/";

  /** Keeps a listing of nothing but marks from costing quadratic time. */
  private static final int MOST_ROOTS = 16;

  private static final int PEEK_ENTRIES = 24;
  private static final int PEEK_BYTES = 64 << 10;

  /** The folders at which a copy of the grader was unpacked. */
  private final List<String> graderRoots;

  /** The folders that hold a {@code src}. */
  private final List<String> projects;

  private final boolean hasSources;

  /** For the files of one archive or folder. */
  LibraryFilter(List<? extends SubmissionFile> items) {
    hasSources = items.stream().anyMatch(item -> item.path().endsWith(".java"));
    projects =
        items.stream()
            .flatMap(item -> FileLocation.projectOf(item.path()).stream())
            .distinct()
            .limit(MOST_ROOTS)
            .toList();
    graderRoots =
        items.stream()
            .map(SubmissionFile::path)
            .flatMap(
                path ->
                    MARKS.stream()
                        .filter(mark -> path.equals(mark) || path.endsWith("/" + mark))
                        .map(mark -> path.substring(0, path.length() - mark.length())))
            .distinct()
            .limit(MOST_ROOTS)
            .toList();
  }

  boolean holdsClass(String path) {
    return TOOLS.matcher(path).find()
        || graderRoots.stream()
            .anyMatch(
                root ->
                    path.startsWith(root)
                        && GRADER.matcher(path).region(root.length(), path.length()).lookingAt());
  }

  /** Whether this class is a copy of one of the API's. */
  static boolean isApi(String internalName) {
    return (internalName.startsWith("taba/api/") || internalName.startsWith("taba/exercises/"))
        && LibraryFilter.class.getResource("/" + internalName + ".class") != null;
  }

  /**
   * Whether this JAR lies where a project keeps its dependencies, and starts as the grader or a
   * tool does. Any other is opened, since a student's fat JAR may start that way too.
   */
  boolean isDependency(SubmissionFile jar, FileLocation location) {
    if (("/" + jar.path()).contains(STARTERS_SHELF)) {
      return true;
    }
    if (!hasSources || !isShelved(jar.path()) || location.isBuildOutput()) {
      return false;
    }
    try (InputStream raw = jar.open();
        ZipInputStream zip = new ZipInputStream(bounded(raw), ISO_8859_1)) {
      for (int seen = 0; seen < PEEK_ENTRIES; seen++) {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null) {
          return false;
        }
        String name = entry.getName();
        if (name.endsWith(".class") && !name.endsWith("module-info.class")) {
          return name.startsWith("taba/grader/") || TOOLS.matcher(name).lookingAt();
        } else if (name.equals("META-INF/MANIFEST.MF")
            && new String(zip.readNBytes(PEEK_BYTES), ISO_8859_1)
                .contains("Main-Class: taba.grader.")) {
          return true;
        }
      }
      return false;
    } catch (IOException | IllegalArgumentException leftToTheFullReading) {
      return false;
    }
  }

  /** In a folder named for libraries, or in any folder of a project. */
  private boolean isShelved(String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return SHELF.matcher(folder).find()
        || projects.stream()
            .anyMatch(project -> folder.startsWith(project) && !folder.equals(project));
  }

  private static InputStream bounded(InputStream in) throws IOException {
    return BoundedInputStream.builder().setInputStream(in).setMaxCount(PEEK_BYTES).get();
  }
}
