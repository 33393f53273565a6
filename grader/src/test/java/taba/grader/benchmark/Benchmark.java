package taba.grader.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import taba.grader.Cohort;
import taba.grader.benchmark.Meter.Reading;

/** Measures grading against the usual way and the floor, in one run: see docs/performance.md. */
public final class Benchmark {
  private static final int JOBS = 2;
  private static final int SAMPLE = 20;
  private static final int CHECKS = 7;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String LAUNCHER = Path.of("../taba").toAbsolutePath().normalize().toString();

  private final Cohort cohort = new Cohort();
  private final Path work;

  private Benchmark(Path work) {
    this.work = work;
  }

  /** The arguments are the size of the class, and of the large class (0 to leave that out). */
  public static void main(String[] args) throws Exception {
    Path work = Files.createTempDirectory("taba-benchmark");
    try {
      new Benchmark(work).run(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
    } finally {
      PathUtils.deleteDirectory(work);
    }
  }

  private void run(int students, int large) throws IOException, InterruptedException {
    say(
        "Java %s, %d processors, %d jobs",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), JOBS);
    Path folder = makeClass("class", students);
    compileProperties();
    // What an installation does once, such as building, is no part of a cold start.
    Meter.run(check(folder, 0), Set.of(0, 1));

    List<List<String>> sample = new ArrayList<>();
    for (int student = 0; student < Math.min(SAMPLE, students); student++) {
      sample.add(usual(folder, student));
    }
    double usual = Meter.runAll(sample, JOBS) * students / sample.size();
    say("The usual way, %d students (from a sample of %d): %.0f s", students, sample.size(), usual);
    Reading floor = Meter.run(floor(folder), Set.of(0));
    say("The floor: %.1f s, %.1f times the usual way", floor.seconds(), usual / floor.seconds());
    Reading cold = grade(folder, "results", JOBS);
    say(
        "grade: %.1f s, %.1f times the usual way (target 25), %.2f times the floor's time, %d MB",
        cold.seconds(), usual / cold.seconds(), cold.seconds() / floor.seconds(), cold.megabytes());

    cohort.write(folder, students / 2, 2);
    Reading again = grade(folder, "results", JOBS);
    say(
        "grade again, one changed: %.1f s, %.3f of the first run (target 0.1)",
        again.seconds(), again.seconds() / cold.seconds());
    Reading alone = grade(folder, "alone", 1);
    say(
        "grade with one job: %.1f s; two are %.2f times as fast (target 1.6)",
        alone.seconds(), alone.seconds() / cold.seconds());
    compareChecks(folder, students);
    if (large > 0) {
      Reading big = grade(makeClass("large", large), "large-results", JOBS);
      say(
          "grade, %d students: %.1f s, %.2f times as long (target %.1f), %d MB (target 2048)",
          large,
          big.seconds(),
          big.seconds() / cold.seconds(),
          1.1 * large / students,
          big.megabytes());
    }
  }

  private void compareChecks(Path folder, int students) throws IOException, InterruptedException {
    double[] ours = new double[CHECKS];
    double[] theirs = new double[CHECKS];
    for (int i = 0; i < CHECKS; i++) {
      ours[i] = Meter.run(check(folder, i % students), Set.of(0, 1)).seconds();
      theirs[i] = Meter.run(usual(folder, i % students), Set.of(0)).seconds();
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    say(
        "check from cold: %.2f s; one JUnit run: %.2f s; ratio %.2f (target 1), medians of %d",
        ours[CHECKS / 2], theirs[CHECKS / 2], ours[CHECKS / 2] / theirs[CHECKS / 2], CHECKS);
  }

  private Path makeClass(String name, int students) throws IOException {
    Path folder = work.resolve(name);
    for (int student = 0; student < students; student++) {
      cohort.write(folder, student, 1);
    }
    return folder;
  }

  private Reading grade(Path folder, String out, int jobs)
      throws IOException, InterruptedException {
    String results = work.resolve(out).toString();
    return Meter.run(
        List.of(LAUNCHER, "grade", folder.toString(), "--out", results, "--jobs", "" + jobs),
        Set.of(0));
  }

  private static List<String> check(Path folder, int student) {
    return List.of(LAUNCHER, "check", jar(folder, student));
  }

  private List<String> usual(Path folder, int student) {
    List<String> command =
        new ArrayList<>(
            List.of(JAVA, "-cp", usualClassPath(), UsualWay.class.getName(), jar(folder, student)));
    command.addAll(cohort.exercises());
    return command;
  }

  private List<String> floor(Path folder) {
    String classPath = System.getProperty("java.class.path");
    List<String> command =
        new ArrayList<>(
            List.of(JAVA, "-cp", classPath, Floor.class.getName(), folder.toString(), "" + JOBS));
    command.addAll(cohort.exercises());
    return command;
  }

  private static String jar(Path folder, int student) {
    return folder.resolve(Cohort.name(student) + ".jar").toString();
  }

  /** Only what JUnit and jqwik need, so that the usual way pays for none of our libraries. */
  private String usualClassPath() {
    return work
        + File.pathSeparator
        + Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    entry.matches(
                        ".*(test-classes|exercises|jqwik|junit-platform|opentest4j|apiguardian).*"))
            .collect(Collectors.joining(File.pathSeparator));
  }

  private void compileProperties() throws IOException {
    Path source = work.resolve(UsualWay.PROPERTIES + ".java");
    Files.writeString(source, UsualWay.source(cohort.exercises()));
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    if (javac.run(System.out, System.err, "-cp", usualClassPath(), source.toString()) != 0) {
      throw new IllegalStateException("The usual way's properties do not compile");
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private static void say(String format, Object... figures) {
    System.out.println(String.format(Locale.ROOT, format, figures));
  }
}
