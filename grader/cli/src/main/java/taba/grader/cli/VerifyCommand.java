package taba.grader.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import taba.grader.batch.verify.ReferenceVerifier;
import taba.grader.batch.verify.VerificationResult;
import taba.grader.batch.verify.VerificationTable;
import taba.grader.report.terminal.SafeConsole;

/** The command {@code taba verify}. */
@Command(
    name = "verify",
    description = "Grades the reference programs, and reviews exercises of your own.",
    sortOptions = false,
    footer = {
      "",
      "The table gives the calls that each program claims, and the calls measured on",
      "an example and on a large input. The exit code is 1 if any verdict, style,",
      "count or answer is not as declared.",
      "",
      "For an exercise of your own it also prints the rules and the budget, and tries",
      "the trials on mutants of the solution. If they miss one that changes an answer,",
      "an exercise file fails, and a JAR's exercise gets a warning.",
      "",
      "Examples:",
      "  taba verify",
      "  taba verify --exercise common-suffix",
      "  taba verify --exercise-file HeightBalanced.java",
      "  taba verify --exercises-jar my-exercises.jar --exercise my-exercise"
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();

  @Override
  public Integer call() {
    SafeConsole out = SafeConsole.out();
    List<VerificationResult> outcomes =
        ReferenceVerifier.verify(
            options.assignmentOfExerciseFiles(),
            sandbox.workers(),
            outcome -> out.println(VerificationTable.table(outcome)));
    out.println(VerificationTable.summary(outcomes));
    return outcomes.stream().allMatch(VerificationResult::passed)
        ? ExitCodes.OK
        : ExitCodes.NOT_ACCEPTED;
  }
}
