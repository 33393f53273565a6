package taba.grader.packaging.hosted;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The most resident memory that a process and its descendants held together, on Linux. It adds up
 * each living process's own peak, so it errs on the high side.
 */
final class PeakMemory implements Consumer<Process> {
  private long kilobytes;
  private int processes;

  @Override
  public void accept(Process process) {
    long[] peaks =
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
            .mapToLong(PeakMemory::peak)
            .toArray();
    kilobytes = Math.max(kilobytes, Arrays.stream(peaks).sum());
    processes = Math.max(processes, peaks.length);
  }

  long megabytes() {
    return kilobytes / 1024;
  }

  int processes() {
    return processes;
  }

  private static long peak(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
