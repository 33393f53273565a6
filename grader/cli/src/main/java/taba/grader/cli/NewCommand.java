package taba.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import taba.derive.DerivedExercise;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.UsageException;
import taba.grader.outline.SourceOutline;
import taba.grader.packaging.hosted.TextTemplates;
import taba.grader.report.terminal.SafeConsole;
import taba.grader.support.IoErrorMessages;

/** The command {@code taba new}. */
@Command(
    name = "new",
    description = {
      "Writes a file for an exercise of your own.",
      "It holds a small commented exercise, which verifies as it stands. Edit it into yours."
    },
    footer = {"", "Examples:", "  taba new HeightBalanced", "  taba new exercises/tree-floor"})
final class NewCommand implements Callable<Integer> {
  private static final TextTemplates TEMPLATES = new TextTemplates("exercise");

  @Parameters(
      paramLabel = "NAME",
      description = "The interface's name or the exercise's id. A folder may stand before it.")
  private Path given = Path.of("");

  @Override
  public Integer call() {
    if (NewCommand.class.getResource("/taba/grader/packaging/exercise/Exercise.java.mustache")
        == null) {
      throw new UsageException("This taba.jar is a starter's, which holds no solution to write.");
    }
    String name = interfaceName();
    String id = DerivedExercise.idOf(name);
    if (ExerciseCatalog.load(List.of()).ids().contains(id)) {
      throw new UsageException(
          "The id " + id + " is taken by a built-in exercise. Choose another name.");
    } else if (SourceOutline.of(source("Unnamed", id)).words().contains(name)) {
      throw new UsageException(
          "The file uses the name " + name + " for something else. Choose another name.");
    }
    Path file = given.resolveSibling(name + ".java");
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      if (Files.exists(file)) {
        throw new UsageException(
            file + " exists already, and is left as it is. Choose another name.");
      }
      Files.writeString(file, source(name, id), StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new UsageException("Cannot write " + file + ": " + IoErrorMessages.reason(e) + ".", e);
    }
    SafeConsole.out()
        .println(
            "Wrote %s, the exercise %s. Edit it, and then review it with:\n  taba verify --exercise-file %s"
                .formatted(file, id, file.toString().contains(" ") ? "\"" + file + "\"" : file));
    return ExitCodes.OK;
  }

  /** {@code TreeFloor} for "tree-floor", "tree floor" or "TreeFloor.java". */
  private String interfaceName() {
    String typed = String.valueOf(given.getFileName()).replaceFirst("(?i)\\.java$", "");
    String name = WordUtils.capitalize(typed, '-', '_', ' ').replaceAll("[-_ ]", "");
    if (!name.matches("[A-Z][A-Za-z0-9]*")) {
      throw new UsageException(
          "\"%s\" cannot name an exercise. Use the letters A to Z and digits, with a letter first, as in HeightBalanced."
              .formatted(typed));
    }
    return name;
  }

  private static String source(String name, String id) {
    return TEMPLATES.fill("Exercise.java", Map.of("name", name, "id", id));
  }
}
