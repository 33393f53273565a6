package taba.grader.batch.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import taba.grader.model.GraderFault;
import taba.grader.model.RunLimits;

/** The Linux sandbox {@code bwrap}: finds it, tries it out, and confines a JVM with it. */
final class Bubblewrap {
  private static final int MAX_PROBE_SECONDS = 60;
  private static final int MAX_MESSAGE_BYTES = 300;

  /** What a JVM may need outside its own folder: libraries, time zones and the machine's shape. */
  private static final List<String> SYSTEM_PATHS =
      List.of(
          "/lib",
          "/lib64",
          "/usr/lib",
          "/usr/lib64",
          "/usr/share",
          "/nix/store",
          "/etc/ld.so.cache",
          "/etc/crypto-policies",
          "/sys/devices/system/cpu");

  private static final boolean LINUX = "Linux".equals(System.getProperty("os.name"));
  private static final @Nullable File PROGRAM = LINUX ? onPath() : null;

  private static boolean probed;
  private static @Nullable String failure;

  private Bubblewrap() {}

  /** Whether it is installed and has not been seen to fail. This starts no process. */
  static synchronized boolean mayWork() {
    return PROGRAM != null && failure == null;
  }

  /** Why it cannot be used, and what to do about that. The first call tries it out. */
  static synchronized Optional<String> obstacle() {
    if (PROGRAM == null) {
      return Optional.of(
          LINUX
              ? "To confine workers, install bubblewrap (apt install bubblewrap)."
              : "To confine workers, grade on Linux with bubblewrap installed.");
    }
    if (!probed) {
      failure = probe();
      probed = true;
    }
    return Optional.ofNullable(failure)
        .map(
            said ->
                "bubblewrap fails here (%s). Allow it to make user namespaces: on Ubuntu 24.04, load AppArmor's profile bwrap-userns-restrict, as docs/security.md shows."
                    .formatted(said));
  }

  /**
   * The words to put before a Java command.
   *
   * @param readable absolute paths that it may read, besides the JDK and the system's libraries
   * @param writable absolute paths of files that it may write, besides a /tmp of its own
   */
  static List<String> prefix(List<String> readable, List<String> writable) {
    List<String> words = new ArrayList<>();
    words.add(Objects.requireNonNull(PROGRAM).getPath());
    // As process 1 the JVM is bwrap's only child, and all that it starts ends with it.
    words.addAll(List.of("--unshare-all", "--as-pid-1", "--die-with-parent", "--new-session"));
    words.addAll(List.of("--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev"));
    words.addAll(List.of("--tmpfs", "/tmp", "--chdir", "/tmp"));
    List<String> visible = new ArrayList<>(SYSTEM_PATHS);
    // Distributions keep a JDK's configuration in folders such as /etc/java-17-openjdk.
    for (String name : Objects.requireNonNullElse(new File("/etc").list(), new String[0])) {
      if (name.startsWith("java")) {
        visible.add("/etc/".concat(name));
      }
    }
    visible.add(System.getProperty("java.home"));
    visible.addAll(readable);
    for (String path : visible) {
      words.addAll(List.of("--ro-bind-try", path, path));
    }
    for (String path : writable) {
      words.addAll(List.of("--bind", path, path));
    }
    words.addAll(
        List.of("--remount-ro", "/proc", "--remount-ro", "/dev", "--remount-ro", "/", "--"));
    return words;
  }

  /**
   * Starts a confined command. Linux kills it when the thread that started it ends, so that is a
   * thread of its own, which lasts as long as the command or this JVM.
   */
  static Process start(ProcessBuilder command) throws IOException {
    CompletableFuture<Process> started = new CompletableFuture<>();
    Thread parent =
        new Thread(
            () -> {
              try {
                Process process = command.start();
                started.complete(process);
                process.waitFor();
              } catch (IOException | InterruptedException | RuntimeException | Error e) {
                started.completeExceptionally(e);
              }
            },
            "sandbox-parent");
    parent.setDaemon(true);
    parent.start();
    try {
      return started.join();
    } catch (CompletionException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  /** Starts a real worker with no controller, which ends at once. Null if that goes well. */
  private static @Nullable String probe() {
    try {
      Process process =
          start(WorkerCommand.confined(RunLimits.DEFAULT.memoryMegabytes(), List.of()));
      try {
        process.getOutputStream().close();
        if (!process.waitFor(MAX_PROBE_SECONDS, TimeUnit.SECONDS)) {
          return "it does not answer";
        }
        String said = new String(process.getErrorStream().readNBytes(MAX_MESSAGE_BYTES), UTF_8);
        return process.exitValue() == 0
            ? null
            : said.lines().findFirst().orElse("status " + process.exitValue());
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GraderFault("Grading was interrupted.", e);
    }
  }

  /** A relative entry of PATH is passed over: it could lead into a folder of submissions. */
  private static @Nullable File onPath() {
    for (String folder : Objects.requireNonNullElse(System.getenv("PATH"), "").split(":", -1)) {
      File program = new File(folder, "bwrap");
      if (folder.startsWith("/") && program.isFile() && program.canExecute()) {
        return program;
      }
    }
    return null;
  }
}
