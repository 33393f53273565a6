package taba.grader.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import taba.grader.pool.WorkerJudge;
import taba.grader.terminal.Console;
import taba.grader.verify.Outcome;
import taba.grader.verify.OutcomeText;
import taba.grader.verify.Verifier;

@Command(
    name = "verify",
    description = "Grade the reference programs and compare with what they declare.",
    sortOptions = false,
    footer = {
      "",
      "The table gives the calls that each program claims, and the calls measured on",
      "an example and on a large input. The exit code is 1 if any verdict, style,",
      "count or answer is not as declared.",
      "",
      "Examples:",
      "  taba verify",
      "  taba verify --exercise common-suffix",
      "  taba verify --exercises-jar my-exercises.jar --exercise my-exercise"
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Override
  public Integer call() {
    Console out = Console.out();
    List<Outcome> outcomes =
        Verifier.verify(
            options.assignment(),
            WorkerJudge::new,
            outcome -> out.println(OutcomeText.table(outcome)));
    out.println(OutcomeText.summary(outcomes));
    return outcomes.stream().allMatch(Outcome::passed) ? Exit.OK : Exit.NOT_ACCEPTED;
  }
}
