package taba.grader.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.statement.ExerciseTable;
import taba.grader.assignment.statement.LearningPath;
import taba.grader.model.Assignment;
import taba.grader.report.terminal.SafeConsole;
import taba.spi.Exercise;

/** The command {@code taba list}. */
@Command(
    name = "list",
    description = "Lists the exercises, each with its budget of calls and its level.",
    footer = {
      "",
      "Examples:",
      "  taba list",
      "  taba list --by-level",
      "  taba list --assignment lab3.yaml --json"
    })
final class ListCommand implements Callable<Integer> {
  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Option(names = "--json", description = "Print an array of objects in place of the table.")
  private boolean json;

  @Option(names = "--by-level", description = "Sort from easy to hard.")
  private boolean byLevel;

  @Spec
  void adaptHelp(CommandSpec spec) {
    StarterScripts.adaptHelp(spec, "[--by-level] [--json]", "", "--by-level");
  }

  @Override
  public Integer call() {
    Assignment assignment = options.read();
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    List<Exercise<?>> exercises =
        byLevel
            ? new LearningPath(assignment).exercises()
            : assignment.ids().stream().<Exercise<?>>map(catalog::get).toList();
    if (json) {
      SafeConsole.out()
          .json(ExerciseTable.json(exercises).toPrettyString().replace("\r", "") + "\n");
    } else {
      SafeConsole.out().println(ExerciseTable.table(exercises));
    }
    return ExitCodes.OK;
  }
}
