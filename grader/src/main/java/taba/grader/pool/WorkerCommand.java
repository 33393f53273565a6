package taba.grader.pool;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import taba.grader.model.Limits;

/** How a worker JVM is started. */
final class WorkerCommand {
  /** What the JVM exits with when its heap is used up. */
  static final int OUT_OF_MEMORY = 3;

  /** All that is kept of the environment: what the JVM needs to start and to decode its paths. */
  private static final Set<String> KEPT = Set.of("LANG", "LC_ALL", "LC_CTYPE", "SystemRoot");

  private static final List<String> OPTIONS =
      List.of(
          // Standard output is the pipe to the controller, so the JVM must keep off it.
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData",
          // An exception reads the same however hot the code that throws it.
          "-XX:-OmitStackTraceInFastThrow",
          "-XX:MaxJavaStackTraceDepth=48",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-Dfile.encoding=UTF-8",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.timezone=UTC");

  private WorkerCommand() {}

  static ProcessBuilder of(Limits limits, Path directory) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.addAll(List.of(System.getProperty("taba.x", "-Dx").split(" ")));
    command.add("-Xmx" + limits.memoryMegabytes() + "m");
    command.addAll(List.of("-cp", classPath(), "taba.grader.worker.Worker"));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().retainAll(KEPT);
    return builder;
  }

  private static String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
