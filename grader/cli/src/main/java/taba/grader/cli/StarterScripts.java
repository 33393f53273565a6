package taba.grader.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Adapts paths, messages and help to the scripts of a starter project, if one of them started this
 * JVM. They run it in the project's folder, since not every absolute path can be passed to Java.
 */
final class StarterScripts {
  /** The folder in which the student typed the command; null if no script ran it. */
  private static final @Nullable String CALLER = System.getenv("TABA_STARTER_CALLER");

  private StarterScripts() {}

  /** Whether a script started this JVM, and so supplies the assignment and the submission. */
  static boolean areInUse() {
    return CALLER != null;
  }

  /** A path that the student typed, as seen from the working directory. */
  static Path typed(Path path) {
    try {
      return CALLER == null || Files.isSameFile(Path.of(CALLER), Path.of("."))
          ? path
          : Path.of(CALLER).resolve(path);
    } catch (IOException | InvalidPathException callerUnknown) {
      return path;
    }
  }

  /** The message with "`taba check" changed to "`./check", and likewise for the other scripts. */
  static String reworded(String message) {
    return CALLER == null
        ? message
        : message.replaceAll("`taba (?=(check|trace|list|show|hint)\\b)", "`.\\" + File.separator);
  }

  /**
   * Makes the command's help that of its script, which supplies the submission and the assignment.
   *
   * @param arguments the synopsis, without the command's name
   * @param examples the arguments of each example
   */
  static void adaptHelp(CommandSpec command, String arguments, String... examples) {
    if (CALLER == null) {
      return;
    }
    String script = "." + File.separator + command.name();
    StringBuilder footer = new StringBuilder();
    for (String line : command.usageMessage().footer()) {
      if (!line.startsWith("  taba ")) {
        footer.append(line).append("%n");
      }
    }
    for (String example : examples) {
      footer.append("  ").append((script + " " + example).strip()).append("%n");
    }
    command
        .usageMessage()
        .sectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_PARAMETER_LIST,
            help ->
                help.parameterList(
                    command.positionalParameters().stream()
                        .filter(parameter -> arguments.contains(parameter.paramLabel()))
                        .toList()));
    command
        .usageMessage()
        .customSynopsis(script + " " + arguments)
        .footer(footer.substring(0, footer.length() - "%n".length()));
  }
}
