package taba.grader.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs commands and measures them, with all the processes that they start. */
final class ProcessMeter {
  private static final long POLL_MILLIS = 250;
  private static final long PROCESSOR_POLL_MILLIS = 20;

  /** Elapsed seconds, and the most resident memory that the processes can have held at once. */
  record Reading(double seconds, long megabytes) {}

  private ProcessMeter() {}

  /** Runs one command, which must end with one of these statuses. */
  static Reading run(List<String> command, Set<Integer> statuses)
      throws IOException, InterruptedException {
    long started = System.nanoTime();
    Process process = start(command);
    long peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      long now = highWater(process.toHandle());
      peak = Math.max(peak, now + process.descendants().mapToLong(ProcessMeter::highWater).sum());
    }
    double seconds = (System.nanoTime() - started) / 1e9;
    check(process, command, statuses);
    return new Reading(seconds, peak / 1024);
  }

  /**
   * The processor seconds of a command and of all that it starts. Each process is read while it
   * runs, because the system does not add a killed worker's time to that of the command.
   */
  static double processorSeconds(List<String> command, Set<Integer> statuses, Path output)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Map<Long, Long> millis = new HashMap<>();
    while (!process.waitFor(PROCESSOR_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      Stream.concat(Stream.of(process.toHandle()), process.descendants())
          .forEach(each -> millis.merge(each.pid(), processorMillis(each), Math::max));
    }
    check(process, command, statuses);
    return millis.values().stream().mapToLong(Long::longValue).sum() / 1e3;
  }

  private static long processorMillis(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  /** The seconds that the commands take, this many at a time. */
  static double runAll(List<List<String>> commands, int jobs)
      throws IOException, InterruptedException {
    long started = System.nanoTime();
    Deque<List<String>> pending = new ArrayDeque<>(commands);
    List<Process> running = new ArrayList<>();
    while (!pending.isEmpty() || !running.isEmpty()) {
      while (running.size() < jobs && !pending.isEmpty()) {
        running.add(start(pending.remove()));
      }
      running.get(0).waitFor(5, TimeUnit.MILLISECONDS);
      for (Process process : List.copyOf(running)) {
        if (!process.isAlive()) {
          check(process, commands.get(0), Set.of(0));
          running.remove(process);
        }
      }
    }
    return (System.nanoTime() - started) / 1e9;
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static void check(Process process, List<String> command, Set<Integer> statuses) {
    if (!statuses.contains(process.exitValue())) {
      throw new IllegalStateException("Status " + process.exitValue() + " from " + command);
    }
  }

  /** In kilobytes; 0 for a process that has ended, or on a system without /proc. */
  private static long highWater(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
