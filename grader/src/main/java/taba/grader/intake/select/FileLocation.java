package taba.grader.intake.select;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The location of a file in a submission.
 *
 * @param archive the innermost archive around it, such as {@code lab.zip/target/lab.jar/}; or empty
 * @param inner its path from there
 * @param nesting how many archives are around it
 */
record FileLocation(String archive, String inner, int nesting) {
  static final FileLocation TOP = new FileLocation("", "", 0);

  /**
   * Orders copies, the most likely current one first: outside build folders, then least nested,
   * then with the highest copy number.
   */
  static final Comparator<FileLocation> PREFERRED =
      Comparator.comparing(FileLocation::isBuildOutput)
          .thenComparingInt(FileLocation::nesting)
          .thenComparing(FileLocation::copyNumber, Comparator.reverseOrder())
          .thenComparingInt(location -> location.path().length())
          .thenComparing(FileLocation::path);

  private static final Pattern BUILD = Pattern.compile("(?:^|/)(?:target|bin|out|build|dist)/");

  /** What a browser or Canvas adds to a name that is taken. */
  private static final Pattern COPY =
      Pattern.compile("(?:-([1-9])| ?\\((\\d{1,3})\\))(?=\\.[A-Za-z]+(?:/|$))");

  String path() {
    return archive + inner;
  }

  FileLocation at(String path) {
    return new FileLocation(archive, path, nesting);
  }

  /** The root of the archive that is here. */
  FileLocation inside() {
    return new FileLocation(path() + "/", "", nesting + 1);
  }

  boolean isBuildOutput() {
    return project().isPresent();
  }

  /** The project whose build folder holds this file; empty if it is not build output. */
  Optional<String> project() {
    String path = path();
    Matcher build = BUILD.matcher(path);
    if (!build.find()) {
      return Optional.empty();
    }
    String folder = path.substring(0, build.start() == 0 ? 0 : build.start() + 1);
    // Below src, such a folder is a package.
    return projectOf(folder).isPresent() ? Optional.empty() : Optional.of(folder);
  }

  /** The folder that holds the {@code src} which this path leads through. */
  static Optional<String> projectOf(String path) {
    int at = ("/" + path).indexOf("/src/");
    return at < 0 ? Optional.empty() : Optional.of(path.substring(0, at));
  }

  /** Whether the file is named for this type, a copy's number aside. */
  boolean isNamed(String type) {
    String name = COPY.matcher(inner.substring(inner.lastIndexOf('/') + 1)).replaceAll("");
    return name.startsWith(type + ".");
  }

  private int copyNumber() {
    return COPY.matcher(path())
        .results()
        .mapToInt(copy -> Integer.parseInt(copy.group(copy.group(1) == null ? 2 : 1)))
        .max()
        .orElse(0);
  }
}
