package taba.grader.packaging.hosted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.commons.io.file.PathUtils;

/** The example of docs/own-exercise.md. */
public final class Course {
  private Course() {}

  /** Copies it into the folder and builds course.jar there. */
  public static void build(Path folder) throws IOException {
    build(folder, UnaryOperator.identity());
  }

  /** The same with each source edited. The sources go into the JAR too, as they may by mishap. */
  public static void build(Path folder, UnaryOperator<String> edit) throws IOException {
    PathUtils.copyDirectory(
        Path.of("../../docs/own-exercise").toAbsolutePath().normalize(), folder);
    Path sources = folder.resolve("src");
    for (Path source : Archives.files(sources)) {
      Files.writeString(source, edit.apply(Files.readString(source)));
    }
    Path classes = folder.resolve("classes");
    Archives.compile(Archives.files(sources), System.getProperty("java.class.path"), classes);
    Archives.jar(folder.resolve("course.jar"), classes, folder.resolve("resources"), sources);
  }
}
