package taba.grader.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.bundle.Output;
import taba.grader.bundle.Platform;
import taba.grader.bundle.Upload;
import taba.grader.model.Report;
import taba.grader.run.Check;

/** {@code taba hosted}. A fault passes through and leaves no results, so it is never a zero. */
@Command(
    name = "hosted",
    hidden = true,
    description = "Grades one upload for a platform. A bundle's entry script calls it.",
    footer = {"", "Example:", "  taba hosted gradescope submission --out results/results.json"})
final class HostedCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PLATFORM", description = "As for `taba bundle`.")
  private String name = "";

  @Parameters(index = "1", paramLabel = "FOLDER", description = "The student's files.")
  private Path folder = Path.of("");

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The results.")
  private Path out = Path.of("");

  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Override
  public Integer call() {
    Platform platform = Platform.named(name);
    Report report = Check.of(Upload.read(folder), options.assignment());
    Output.write(out, platform.results(report).getBytes(StandardCharsets.UTF_8));
    return Exit.OK;
  }
}
