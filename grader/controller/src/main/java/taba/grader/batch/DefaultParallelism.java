package taba.grader.batch;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import taba.grader.model.RunLimits;

/** Chooses how many workers to run where {@code --jobs} does not say. */
public final class DefaultParallelism {
  private static final long MEGABYTE = 1 << 20;

  /** What a worker takes beyond its heap: classes, compiled code and a deep stack. */
  private static final long WORKER_OVERHEAD = 200 * MEGABYTE;

  private static final long CONTROLLER = 400 * MEGABYTE;

  private DefaultParallelism() {}

  /** One for each processor, as far as memory allows. */
  public static int suited(RunLimits limits) {
    return suited(Runtime.getRuntime().availableProcessors(), memory(), limits);
  }

  static int suited(int processors, long memoryBytes, RunLimits limits) {
    long spare = memoryBytes / 4 * 3 - CONTROLLER;
    long fitting = spare / (limits.memoryMegabytes() * MEGABYTE + WORKER_OVERHEAD);
    return (int) Math.max(1, Math.min(processors, fitting));
  }

  /** In a container this is the container's limit. A trimmed runtime may be unable to tell. */
  private static long memory() {
    if (ModuleLayer.boot().findModule("jdk.management").isPresent()
        && ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system) {
      return system.getTotalMemorySize();
    }
    return 4096 * MEGABYTE;
  }
}
