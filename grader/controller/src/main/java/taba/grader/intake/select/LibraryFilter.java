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

/** Recognises the libraries and build tools in a submission, so that they are not unpacked. */
final class LibraryFilter {
  private static final Pattern TOOLS =
      Pattern.compile(
          "(?:^|/)(?:org/(?:junit|hamcrest|opentest4j|apiguardian|assertj|mockito|testng"
              + "|gradle|apache/maven/wrapper)|junit/(?:framework|runner|textui|extensions)"
              + "|net/jqwik)/");

  /** The grader's packages. Students may use them too, so they are skipped only beside a marker. */
  private static final Pattern GRADER =
      Pattern.compile(
          "taba/(?:grader|spi|schema|derive|definitions|reference)/|net/bytebuddy/|codes/rafael/|picocli/"
              + "|com/(?:fasterxml|ibm/icu|samskivert|github/mizosoft)/|me/tongfei/|META-INF/"
              + "|org/(?:yaml|apache/commons|commonmark|jline|jspecify|objectweb|eclipse|tukaani)/");

  private static final List<String> GRADER_MARKERS =
      List.of("taba/spi/Exercise.class", "taba/grader/cli/Main.class");

  private static final Pattern LIBRARY_FOLDER =
      Pattern.compile("(?i)(?:^|/)(?:libs?|repo|repository|\\.m2|wrapper)/");

  /** Where a starter project keeps the grader and the instructor's exercise JARs. */
  private static final String STARTER_LIBRARY_FOLDER = "/lib/taba/";

  /** Avoids quadratic time on an archive that is full of marker files. */
  private static final int MAX_ROOTS = 16;

  private static final int MAX_PEEK_ENTRIES = 24;
  private static final int MAX_PEEK_BYTES = 64 << 10;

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
            .limit(MAX_ROOTS)
            .toList();
    graderRoots =
        items.stream()
            .map(SubmissionFile::path)
            .flatMap(
                path ->
                    GRADER_MARKERS.stream()
                        .filter(marker -> path.equals(marker) || path.endsWith("/" + marker))
                        .map(marker -> path.substring(0, path.length() - marker.length())))
            .distinct()
            .limit(MAX_ROOTS)
            .toList();
  }

  boolean isLibraryClass(String path) {
    return isTool(path)
        || graderRoots.stream()
            .anyMatch(
                root ->
                    path.startsWith(root)
                        && GRADER.matcher(path).region(root.length(), path.length()).lookingAt());
  }

  /** Whether this path is in the package of a test framework or a build tool. */
  static boolean isTool(String path) {
    return TOOLS.matcher(path).find();
  }

  /** Whether this class is a copy of one of the API's. */
  static boolean isApi(String internalName) {
    return (internalName.startsWith("taba/api/") || internalName.startsWith("taba/exercises/"))
        && LibraryFilter.class.getResource("/" + internalName + ".class") != null;
  }

  /**
   * Whether this JAR is in a dependency folder and its first entries are the grader's or a tool's.
   * Both must hold, since a student's fat JAR may begin with the same entries.
   */
  boolean isDependency(SubmissionFile jar, FileLocation location) {
    if (("/" + jar.path()).contains(STARTER_LIBRARY_FOLDER)) {
      return true;
    }
    if (!hasSources || !isInLibraryFolder(jar.path()) || location.isBuildOutput()) {
      return false;
    }
    try (InputStream raw = jar.open();
        ZipInputStream zip = new ZipInputStream(bounded(raw), ISO_8859_1)) {
      for (int seen = 0; seen < MAX_PEEK_ENTRIES; seen++) {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null) {
          return false;
        }
        String name = entry.getName();
        if (name.endsWith(".class") && !name.endsWith("module-info.class")) {
          return name.startsWith("taba/grader/") || TOOLS.matcher(name).lookingAt();
        } else if (name.equals("META-INF/MANIFEST.MF")
            && new String(zip.readNBytes(MAX_PEEK_BYTES), ISO_8859_1)
                .contains("Main-Class: taba.grader.")) {
          return true;
        }
      }
      return false;
    } catch (IOException | IllegalArgumentException reportedWhenUnpacked) {
      return false;
    }
  }

  /** In a folder named for libraries, or in any folder of a project. */
  private boolean isInLibraryFolder(String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return LIBRARY_FOLDER.matcher(folder).find()
        || projects.stream()
            .anyMatch(project -> folder.startsWith(project) && !folder.equals(project));
  }

  private static InputStream bounded(InputStream in) throws IOException {
    return BoundedInputStream.builder().setInputStream(in).setMaxCount(MAX_PEEK_BYTES).get();
  }
}
