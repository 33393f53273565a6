package taba.grader.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import taba.grader.model.Assignment;
import taba.grader.packaging.starter.StarterFolder;
import taba.grader.packaging.starter.StarterProject;
import taba.grader.report.terminal.SafeConsole;
import taba.grader.support.Numbers;

/** The command {@code taba init}. */
@Command(
    name = "init",
    description = {
      "Writes a Maven project for students to start from.",
      "It has a stub and example tests for each exercise, and a grader without the reference"
          + " solutions. In an earlier starter, init replaces the folder lib/taba, adds missing files"
          + " and changes no other."
    },
    footer = {"", "Examples:", "  taba init starter", "  taba init lab3 --assignment lab3.yaml"})
final class InitCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A new or empty folder, or an earlier starter.")
  private Path folder = Path.of("");

  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Override
  public Integer call() {
    Assignment assignment = options.read();
    List<String> kept =
        StarterFolder.write(StarterProject.of(assignment, new SandboxOption().workers()), folder);
    SafeConsole out = SafeConsole.out();
    kept.forEach(file -> out.println("Kept as it was: " + file));

    out.println(
        "The starter for %s is in %s. Its README.md says how to begin."
            .formatted(Numbers.count(assignment.tasks().size(), "exercise"), folder));
    return ExitCodes.OK;
  }
}
