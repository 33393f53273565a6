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
import taba.grader.Fixtures;
import taba.grader.Fixtures.Case;
import taba.grader.benchmark.ProcessMeter.Reading;

/** Measures grading against two baselines, in one run: see docs/performance.md. */
public final class Benchmark {
  static final int JOBS = 2;

  /** A shared machine's speed drifts, so the runs that are compared take turns this often. */
  static final int ROUNDS = 3;

  private static final List<String> PARTS = List.of("throughput", "sources", "watch", "files");
  private static final int SAMPLE = 20;
  private static final int CHECKS = 7;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String LAUNCHER = Path.of("../../taba").toAbsolutePath().normalize().toString();

  private final Cohort cohort = new Cohort();
  private final Path work;

  private Benchmark(Path work) {
    this.work = work;
  }

  /**
   * The arguments are the size of the batch, that of the large batch (0 to leave it out), and the
   * parts to run: all, or some of throughput, sources, watch and files, with commas between.
   */
  public static void main(String[] args) throws Exception {
    List<String> parts = args[2].equals("all") ? PARTS : List.of(args[2].split(",", -1));
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException(
          "The part must be all or in " + PARTS + ", not " + args[2]);
    }
    say(
        "Java %s, %d processors, %d jobs",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), JOBS);
    Path work = Files.createTempDirectory("taba-benchmark");
    try {
      if (parts.contains("throughput")) {
        new Benchmark(work).run(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
      }
      if (parts.contains("sources")) {
        new SourcesBenchmark(Files.createDirectory(work.resolve("sources"))).run();
      }
      if (parts.contains("watch")) {
        WatchBenchmark.run(work.resolve("starter"));
      }
      if (parts.contains("files")) {
        new ExerciseFileBenchmark(work.resolve("files"), Integer.parseInt(args[0])).run();
      }
    } finally {
      PathUtils.deleteDirectory(work);
    }
  }

  private void run(int students, int large) throws IOException, InterruptedException {
    Path folder = makeBatch("class", students);
    compileProperties();
    // What an installation does once, such as building, is no part of a cold start.
    ProcessMeter.run(check(folder, 0), Set.of(0, 1));

    List<List<String>> sample = new ArrayList<>();
    for (int student = 0; student < Math.min(SAMPLE, students); student++) {
      sample.add(junit(folder, student));
    }
    double junit = 0;
    double uninstrumented = 0;
    double cold = 0;
    long megabytes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      junit += ProcessMeter.runAll(sample, JOBS) * students / sample.size() / ROUNDS;
      remove(work.resolve("results"));
      Reading graded = grade(folder, "results", JOBS);
      cold += graded.seconds() / ROUNDS;
      megabytes = Math.max(megabytes, graded.megabytes());
      uninstrumented += ProcessMeter.run(uninstrumented(folder), Set.of(0)).seconds() / ROUNDS;
    }
    say(
        "JUnit baseline, %d students (from a sample of %d): %.0f s",
        students, sample.size(), junit);
    say(
        "Uninstrumented baseline: %.1f s, %.1f times as fast as JUnit",
        uninstrumented, junit / uninstrumented);
    say(
        "grade: %.1f s, %.1f times as fast as JUnit, %.2f times the uninstrumented time, %d MB",
        cold, junit / cold, cold / uninstrumented, megabytes);

    cohort.write(folder, students / 2, 2);
    Reading again = grade(folder, "results", JOBS);
    say(
        "grade again, one changed: %.1f s, %.3f of the first run",
        again.seconds(), again.seconds() / cold);
    Reading alone = grade(folder, "alone", 1);
    say(
        "grade with one job: %.1f s; two are %.2f times as fast",
        alone.seconds(), alone.seconds() / cold);
    compareChecks(folder, students);
    compareWrongWithRight();
    if (large > 0) {
      Reading big = grade(makeBatch("large", large), "large-results", JOBS);
      say(
          "grade, %d students: %.1f s, %.2f times as long, %d MB",
          large, big.seconds(), big.seconds() / cold, big.megabytes());
    }
  }

  private void compareChecks(Path folder, int students) throws IOException, InterruptedException {
    double[] ours = new double[CHECKS];
    double[] theirs = new double[CHECKS];
    for (int i = 0; i < CHECKS; i++) {
      ours[i] = ProcessMeter.run(check(folder, i % students), Set.of(0, 1)).seconds();
      theirs[i] = ProcessMeter.run(junit(folder, i % students), Set.of(0)).seconds();
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    say(
        "check from cold: %.2f s; one JUnit run: %.2f s; ratio %.2f, medians of %d",
        ours[CHECKS / 2], theirs[CHECKS / 2], ours[CHECKS / 2] / theirs[CHECKS / 2], CHECKS);
  }

  /** Each wrong answer of the corpus, which is searched for its slip, against an accepted one. */
  private void compareWrongWithRight() throws IOException, InterruptedException {
    List<Case> corpus = Fixtures.cases("corpus", Fixtures.Compiler.JAVAC);
    double wrong = 0;
    double right = 0;
    int pairs = 0;
    for (Case slip : corpus) {
      if (slip.verdict().equals("wrong")) {
        wrong += secondsToCheck(slip);
        right +=
            secondsToCheck(
                corpus.stream()
                    .filter(one -> one.exercise().equals(slip.exercise()))
                    .filter(one -> one.verdict().equals("accepted"))
                    .findFirst()
                    .orElseThrow());
        pairs++;
      }
    }
    say(
        "check of one wrong solution: %.2f s; of a right one: %.2f s; ratio %.2f, means of %d",
        wrong / pairs, right / pairs, wrong / right, pairs);
  }

  private double secondsToCheck(Case answer) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(work, "one");
    Fixtures.writeJar(folder, Cohort.name(0), List.of(answer));
    return ProcessMeter.run(check(folder, 0), Set.of(0, 1)).seconds();
  }

  private Path makeBatch(String name, int students) throws IOException {
    Path folder = work.resolve(name);
    for (int student = 0; student < students; student++) {
      cohort.write(folder, student, 1);
    }
    return folder;
  }

  private Reading grade(Path folder, String out, int jobs)
      throws IOException, InterruptedException {
    return ProcessMeter.run(gradeCommand(folder, work.resolve(out), jobs), Set.of(0));
  }

  /** Removes a results folder, so that the next run grades everything again. */
  static void remove(Path results) throws IOException {
    if (Files.exists(results)) {
      PathUtils.deleteDirectory(results);
    }
  }

  static List<String> gradeCommand(Path folder, Path out, int jobs) {
    return List.of(
        LAUNCHER, "grade", folder.toString(), "--out", out.toString(), "--jobs", "" + jobs);
  }

  private static List<String> check(Path folder, int student) {
    return List.of(LAUNCHER, "check", jar(folder, student));
  }

  private List<String> junit(Path folder, int student) {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-cp",
                junitClassPath(),
                JUnitBaseline.class.getName(),
                jar(folder, student)));
    command.addAll(cohort.exercises());
    return command;
  }

  private List<String> uninstrumented(Path folder) {
    String classPath = System.getProperty("java.class.path");
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-cp",
                classPath,
                UninstrumentedBaseline.class.getName(),
                folder.toString(),
                "" + JOBS));
    command.addAll(cohort.exercises());
    return command;
  }

  private static String jar(Path folder, int student) {
    return folder.resolve(Cohort.name(student) + ".jar").toString();
  }

  /** Only what JUnit and jqwik need, so that the baseline pays for none of our libraries. */
  private String junitClassPath() {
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
    Path source = work.resolve(JUnitBaseline.PROPERTIES + ".java");
    Files.writeString(source, JUnitBaseline.source(cohort.exercises()));
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    if (javac.run(System.out, System.err, "-cp", junitClassPath(), source.toString()) != 0) {
      throw new IllegalStateException("The JUnit baseline's properties do not compile");
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  static void say(String format, Object... figures) {
    System.out.println(String.format(Locale.ROOT, format, figures));
  }
}
