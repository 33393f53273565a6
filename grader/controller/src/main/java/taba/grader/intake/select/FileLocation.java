package taba.grader.intake.select;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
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

  /** In the fewest archives first, and then with the shortest path. */
  static final Comparator<FileLocation> NEAREST_FIRST =
      Comparator.comparingInt(FileLocation::nesting)
          .thenComparingInt(location -> location.path().length())
          .thenComparing(FileLocation::path);

  private static final Pattern BUILD = Pattern.compile("(?:^|/)(?:target|bin|out|build|dist)/");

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

  /**
   * The note on a class that is here, in a build folder, and no longer in its project's sources.
   */
  String leftOverNote(String internalName) {
    String path = path();
    return "The class %s in %s was not graded: the project has no source for it under src."
        .formatted(
            internalName.replace('/', '.'),
            path.substring(0, path.indexOf('/', project().orElseThrow().length())));
  }

  /** The folder that holds the {@code src} which this path leads through. */
  static Optional<String> projectOf(String path) {
    int at = ("/" + path).indexOf("/src/");
    return at < 0 ? Optional.empty() : Optional.of(path.substring(0, at));
  }

  /** Whether it is below these folders, such as {@code src/main}, at any depth. */
  boolean isUnder(String folders) {
    return ("/" + path()).contains("/" + folders + "/");
  }

  /** Whether it is inside one of these projects, but outside any {@code src}. */
  boolean isBesideSourcesOf(Set<String> projects) {
    String path = path();
    if (isUnder("src")) {
      return false;
    }
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (projects.contains(path.substring(0, slash + 1))) {
        return true;
      }
    }
    return projects.contains("");
  }

  /** The project that it is a source of, or else its folder. */
  String home() {
    String path = path();
    return projectOf(path).orElseGet(() -> path.substring(0, path.lastIndexOf('/') + 1));
  }

  String fileName() {
    return inner.substring(inner.lastIndexOf('/') + 1);
  }
}
