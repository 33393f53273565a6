package taba.grader.batch.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds the command line and environment of a worker JVM. Outside the sandbox, a worker has the
 * controller's working directory and class path, as given: on Windows, a JVM cannot be told an
 * absolute path with a letter outside the system's code page. It has no folder of its own, so none
 * is left behind.
 */
final class WorkerCommand {
  /** What the JVM exits with when its heap is used up. */
  static final int OUT_OF_MEMORY = 3;

  /** All that is kept of the environment: what the JVM needs to start and to decode its paths. */
  private static final Set<String> KEPT_VARIABLES =
      Set.of("LANG", "LC_ALL", "LC_CTYPE", "SystemRoot");

  /** The property by which the launcher tells workers of its class-data archive. */
  private static final String LAUNCHER_OPTION = "taba.launcher.workerOption";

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

  /** The packages of the JDK objects that student code can have. */
  private static final Pattern OPEN_PACKAGES =
      Pattern.compile("java\\.(io|lang|math|(text|time|util).*)");

  private WorkerCommand() {}

  static ProcessBuilder of(int heapMegabytes) {
    return java(List.of(), heapMegabytes, System.getProperty("java.class.path"));
  }

  /** A worker in the sandbox, which sees the grader's own files and these JARs. */
  static ProcessBuilder confined(int heapMegabytes, List<Path> exerciseJars) throws IOException {
    List<String> readable = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (new File(entry).exists()) {
        readable.add(new File(entry).getCanonicalPath());
      }
    }
    String classPath = String.join(File.pathSeparator, readable);
    for (Path jar : exerciseJars) {
      readable.add(jar.toAbsolutePath().toString());
    }
    List<String> writable = new ArrayList<>();
    String option = System.getProperty(LAUNCHER_OPTION, "");
    File named = new File(option.substring(option.indexOf('=') + 1));
    if (option.startsWith("-XX:SharedArchiveFile=")) {
      readable.add(named.getAbsolutePath());
    } else if (option.startsWith("-XX:DumpLoadedClassList=")) {
      // The launcher's trial run lists the classes to archive. Only a file that exists can be
      // bound.
      Files.write(named.toPath(), new byte[0], StandardOpenOption.CREATE);
      writable.add(named.getAbsolutePath());
    }
    return java(Bubblewrap.prefix(readable, writable), heapMegabytes, classPath);
  }

  private static ProcessBuilder java(List<String> prefix, int heapMegabytes, String classPath) {
    List<String> command = new ArrayList<>(prefix);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.addAll(openPackagesOptions());
    command.addAll(lateCompilationOptions());
    command.addAll(linuxOptions());
    String launcherOption = System.getProperty(LAUNCHER_OPTION);
    if (launcherOption != null) {
      command.add(launcherOption);
    }
    // The log of a JVM that crashes would otherwise land among the user's files.
    command.add(
        "-XX:ErrorFile=" + new File(System.getProperty("java.io.tmpdir"), "taba-crash-%p.log"));
    command.add("-XX:-CreateCoredumpOnCrash");
    command.add("-Xmx" + heapMegabytes + "m");
    command.addAll(List.of("-cp", classPath, "taba.grader.engine.WorkerMain"));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().retainAll(KEPT_VARIABLES);
    return builder;
  }

  /** Other systems lack these flags, or refuse these values. */
  private static List<String> linuxOptions() {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      return List.of();
    }
    // A new heap is touched more quickly in large pages.
    String hugePages = "-XX:+UseTransparentHugePages";
    // Java 17 touches each shadow page at every interpreted call. The usual 20 leave room for
    // socket buffers, which a worker never has.
    return "amd64".equals(System.getProperty("os.arch"))
        ? List.of(hugePages, "-XX:StackShadowPages=10")
        : List.of(hugePages);
  }

  /** The worker measures what JDK objects hold by reflection, which student code may not use. */
  private static List<String> openPackagesOptions() {
    return Stream.of(Object.class.getModule(), Logger.class.getModule())
        .flatMap(
            module ->
                module.getPackages().stream()
                    .filter(OPEN_PACKAGES.asMatchPredicate())
                    .map(name -> "--add-opens=" + module.getName() + "/" + name + "=ALL-UNNAMED"))
        .sorted()
        .toList();
  }

  /**
   * A student's method runs a few thousand times and is then thrown away, so compiling it costs
   * more than it saves. The JIT waits a hundred times as long as usual, except for the code that
   * stays.
   */
  private static List<String> lateCompilationOptions() {
    List<String> options =
        new ArrayList<>(List.of("-XX:CompileThresholdScaling=100", "-XX:CompileCommand=quiet"));
    for (String lasting :
        List.of("taba", "java", "javax", "jdk", "sun", "com/sun", "net", "org/objectweb")) {
      options.add("-XX:CompileCommand=CompileThresholdScaling," + lasting + "/*.*,0.01");
    }
    return options;
  }
}
