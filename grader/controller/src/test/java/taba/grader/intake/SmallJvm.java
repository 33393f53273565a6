package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import taba.grader.Launch;
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Submission;
import taba.grader.protocol.WorkerReply.Compiled;

/** Reads and compiles a download in a JVM of its own: a 256 MB heap, eight threads, no locale. */
final class SmallJvm {
  private SmallJvm() {}

  /** A line for each submission, among whatever the options make the JVM print. */
  static List<String> run(Path download, String... options)
      throws IOException, InterruptedException {
    return Launch.of(
            Path.of("."),
            Map.of("LC_ALL", "C"),
            Launch.JAVA,
            "-Xmx256m",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=8",
            List.of(options),
            List.of("-cp", System.getProperty("java.class.path")),
            List.of(SmallJvm.class.getName(), download))
        .exits(0)
        .out()
        .lines()
        .toList();
  }

  public static void main(String[] args) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    try (BatchDownload download = SubmissionReader.open(Path.of(args[0]))) {
      download.entries().parallelStream()
          .filter(entry -> entry.name().endsWith(System.getProperty("ending", "")))
          .map(entry -> describe(entry.read()))
          .toList()
          .forEach(out::println);
    }
  }

  private static String describe(Submission submission) {
    if (submission.unreadable() != null) {
      return submission.name() + ": " + submission.unreadable();
    } else if (submission.code().sources().keySet().stream()
        .noneMatch(path -> path.contains("Mine"))) {
      return submission.name() + ": " + submission.code().sources().size() + " sources";
    }
    Compiled compiled = SampleSources.compile(submission.code());
    return "%s: %s %s %s"
        .formatted(
            submission.name(),
            compiled.classes().keySet(),
            submission.notes(),
            compiled.failures());
  }
}
