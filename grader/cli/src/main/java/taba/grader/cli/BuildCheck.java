package taba.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program that exits with 1 if the checkout in the working directory needs building. taba.cmd
 * runs it, because a batch file cannot compare the times of files.
 */
public final class BuildCheck {
  private static final List<String> MODULES =
      List.of(
          "",
          "exercises",
          "reference",
          "grader",
          "grader/core",
          "grader/worker",
          "grader/controller",
          "grader/gradebook",
          "grader/cli");

  private BuildCheck() {}

  public static void main(String[] args) throws IOException {
    System.exit(isStale(Path.of("")) ? 1 : 0);
  }

  /** Folders count too, since removing a source changes only the time of its folder. */
  static boolean isStale(Path root) throws IOException {
    FileTime built = Files.getLastModifiedTime(root.resolve("grader/target/taba.jar"));
    List<Path> inputs =
        MODULES.stream()
            .map(root::resolve)
            .flatMap(module -> Stream.of(".mvn", "pom.xml", "src/main").map(module::resolve))
            .filter(Files::exists)
            .toList();
    for (Path input : inputs) {
      try (Stream<Path> newer =
          Files.find(
              input,
              Integer.MAX_VALUE,
              (path, seen) -> seen.lastModifiedTime().compareTo(built) > 0)) {
        if (newer.findAny().isPresent()) {
          return true;
        }
      }
    }
    return false;
  }
}
