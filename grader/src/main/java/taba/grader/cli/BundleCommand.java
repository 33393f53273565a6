package taba.grader.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.grader.packaging.hosted.HostedPlatform;
import taba.grader.packaging.hosted.PlatformBundle;
import taba.grader.packaging.hosted.PlatformOutput;
import taba.grader.report.terminal.SafeConsole;

/** The command {@code taba bundle}. */
@Command(
    name = "bundle",
    description = {
      "Packs the grader for Gradescope, PrairieLearn or Autolab.",
      "The zip holds the reference solutions, so keep it from students."
    },
    footer = {
      "",
      "Examples:",
      "  taba bundle gradescope --assignment lab3.yaml --out autograder.zip",
      "  taba bundle prairielearn --out question.zip"
    })
final class BundleCommand implements Callable<Integer> {
  @Parameters(paramLabel = "PLATFORM", description = "gradescope, prairielearn or autolab.")
  private String name = "";

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The zip to write.")
  private Path out = Path.of("");

  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Override
  public Integer call() {
    HostedPlatform platform = HostedPlatform.named(name);
    if (Files.isRegularFile(out) && !out.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      throw new UsageException(out + " exists and is not a .zip file. Choose another --out.");
    }
    Assignment assignment = options.assignment();
    PlatformOutput.write(out, PlatformBundle.of(platform, assignment));
    SafeConsole.out()
        .println("Wrote " + out + ".\n" + PlatformBundle.instructions(platform, assignment));
    return ExitCodes.OK;
  }
}
