package taba.grader.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.source.ExerciseFiles;
import taba.grader.model.UsageException;

/**
 * The exercise JARs from the assignment file and the command line, with their catalog. Those that
 * are compiled from exercise files are among them.
 */
record ExerciseJars(List<Path> paths, ExerciseCatalog catalog) {

  static ExerciseJars read(ConfigMapping top, Path folder, List<Path> more, ErrorCollector errors) {
    List<Path> paths = new ArrayList<>();
    for (ConfigValue item : items(top, "exerciseJars")) {
      add(paths, found(item, folder, Files::isRegularFile, errors));
      try {
        ExerciseCatalog.load(paths);
      } catch (UsageException e) {
        throw errors.fatal(item.node().line(), String.valueOf(e.getMessage()));
      }
    }
    for (Path file : exerciseFiles(top, folder, errors)) {
      ExerciseFiles.jars(file).forEach(jar -> add(paths, jar));
    }
    more.forEach(jar -> add(paths, jar.toAbsolutePath().normalize()));
    return new ExerciseJars(List.copyOf(paths), ExerciseCatalog.load(paths));
  }

  /** The files and folders under {@code exerciseFiles}. */
  static List<Path> exerciseFiles(ConfigMapping top, Path folder, ErrorCollector errors) {
    return items(top, "exerciseFiles").stream()
        .map(item -> found(item, folder, Files::exists, errors))
        .toList();
  }

  private static List<ConfigValue> items(ConfigMapping top, String key) {
    return top.get(key).flatMap(ConfigValue::items).orElse(List.of());
  }

  /** Without the file its exercises would all be reported as unknown, so an error stops here. */
  private static Path found(
      ConfigValue item, Path folder, Predicate<Path> exists, ErrorCollector errors) {
    String name = item.text().orElseThrow(errors::toException);
    try {
      Path path = folder.resolve(name.replace('\\', '/')).normalize();
      if (exists.test(path)) {
        return path;
      }
      item.reject("There is no file " + path + ". Give its path from this file's folder.");
    } catch (InvalidPathException e) {
      item.reject("\"" + name + "\" cannot be a file's name here. Rename the file.");
    }
    throw errors.toException();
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
