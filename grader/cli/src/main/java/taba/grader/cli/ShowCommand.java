package taba.grader.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.statement.ExerciseStatement;
import taba.grader.model.Assignment;
import taba.grader.report.terminal.SafeConsole;

/** The command {@code taba show}. */
@Command(
    name = "show",
    description = "Prints an exercise's statement, examples and rules.",
    footer = {
      "",
      "Examples:",
      "  taba show self-convolve",
      "  taba show reverse --assignment lab3.yaml"
    })
final class ShowCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ID", description = "The exercise, by its id in the list of exercises.")
  private String id = "";

  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Spec
  void adaptHelp(CommandSpec spec) {
    StarterScripts.adaptHelp(spec, "ID", "ID");
  }

  @Override
  public Integer call() {
    Assignment assignment = AssignmentOptions.narrowed(options.read(), List.of(id));
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    SafeConsole.out().println(ExerciseStatement.of(catalog.get(id), assignment.tasks().get(0)));
    return ExitCodes.OK;
  }
}
