package taba.grader.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.UsageException;

/** The exercise JARs from the assignment file and the command line, with their catalog. */
record ExerciseJars(List<Path> paths, ExerciseCatalog catalog) {

  static ExerciseJars read(ConfigMapping top, Path folder, List<Path> more, ErrorCollector errors) {
    List<Path> paths = new ArrayList<>();
    for (ConfigValue item : top.get("exerciseJars").flatMap(ConfigValue::items).orElse(List.of())) {
      // Without the JAR its exercises would all be reported as unknown, so stop here.
      String name = item.text().orElseThrow(errors::toException);
      add(paths, found(name, folder, item).orElseThrow(errors::toException));
      try {
        ExerciseCatalog.load(paths);
      } catch (UsageException e) {
        throw errors.fatal(item.node().line(), String.valueOf(e.getMessage()));
      }
    }
    more.forEach(jar -> add(paths, jar.toAbsolutePath().normalize()));
    return new ExerciseJars(List.copyOf(paths), ExerciseCatalog.load(paths));
  }

  private static Optional<Path> found(String name, Path folder, ConfigValue item) {
    try {
      Path jar = folder.resolve(name.replace('\\', '/')).normalize();
      return Files.isRegularFile(jar)
          ? Optional.of(jar)
          : item.reject("There is no file " + jar + ". Give its path from this file's folder.");
    } catch (InvalidPathException e) {
      return item.reject("\"" + name + "\" cannot be a file's name here. Rename the JAR.");
    }
  }

  private static void add(List<Path> paths, Path jar) {
    if (paths.stream().noneMatch(known -> same(known, jar))) {
      paths.add(jar);
    }
  }

  private static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false; // The catalog names the file that cannot be read.
    }
  }
}
