package taba.grader.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.grader.packaging.hosted.HostedPlatform;
import taba.grader.packaging.hosted.PlatformBundle;
import taba.grader.packaging.hosted.PlatformOutput;
import taba.grader.packaging.hosted.PlatformTimeout;
import taba.grader.packaging.hosted.ResultsRelease;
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

  @Option(
      names = "--hide-until",
      paramLabel = "WHEN",
      description =
          "On Gradescope, hide results until its due date (due) or until you publish them (published).")
  private @Nullable String hideUntil;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The platform's time-out, which grading keeps within. Default: 180 on Autolab, else 600.")
  private @Nullable Integer timeoutSeconds;

  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Override
  public Integer call() {
    ResultsRelease release = ResultsRelease.named(hideUntil);
    HostedPlatform platform = HostedPlatform.named(name).releasing(release);
    PlatformTimeout timeout = PlatformTimeout.of(platform, timeoutSeconds);
    if (Files.isRegularFile(out) && !out.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      throw new UsageException(out + " exists and is not a .zip file. Choose another --out.");
    }
    Assignment assignment = options.assignment();
    PlatformOutput.write(out, PlatformBundle.of(platform, assignment, release, timeout));
    SafeConsole.out()
        .println(
            "Wrote " + out + ".\n" + PlatformBundle.instructions(platform, assignment, timeout));
    if (options.policy().late() != null) {
      SafeConsole.out()
          .println("The bundle takes nothing off for lateness. Set the late rule on the platform.");
    }
    return ExitCodes.OK;
  }
}
