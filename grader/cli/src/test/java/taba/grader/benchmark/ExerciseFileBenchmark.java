package taba.grader.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import taba.grader.Cohort;
import taba.grader.Fixtures;
import taba.grader.Fixtures.Case;
import taba.grader.intake.Zips;

/** Compares exercises that are written in one file with built-in ones. */
final class ExerciseFileBenchmark {
  private static final int RUNS = 5;
  private static final Path FILES = Path.of("../labelled/exercise-files");
  private static final Set<String> WELL_BEHAVED = Set.of("accepted", "rejected", "wrong");

  /** An exercise file, and the built-in exercise that is most like it. */
  private record Match(String id, String fileName, String builtIn) {
    Path file() {
      return FILES.resolve(id).resolve(fileName);
    }
  }

  private static final List<Match> MATCHES =
      List.of(
          new Match("cross-dot", "CrossDot.java", "convolve"),
          new Match("height-balanced", "HeightBalanced.java", "balanced-mobile"));

  private final Path work;
  private final int students;

  ExerciseFileBenchmark(Path work, int students) {
    this.work = work;
    this.students = students;
  }

  void run() throws IOException, InterruptedException {
    Path sample = work.resolve("sample");
    new Cohort().write(sample, 0, 1);
    List<String> check =
        List.of(Benchmark.LAUNCHER, "check", sample.resolve(Cohort.name(0) + ".jar").toString());
    // What an installation does once, such as building, is not measured.
    ProcessMeter.run(check, Set.of(0, 1));
    List<Case> corpus = Fixtures.cases("corpus", Fixtures.Compiler.JAVAC);
    for (Match match : MATCHES) {
      compareVerifying(match, check);
      compareClasses(match, corpus);
    }
  }

  private static void compareVerifying(Match match, List<String> check)
      throws IOException, InterruptedException {
    List<String> verify =
        List.of(Benchmark.LAUNCHER, "verify", "--exercise-file", match.file().toString());
    double[] verifying = new double[RUNS];
    double[] checking = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      verifying[i] = ProcessMeter.run(verify, Set.of(0)).seconds();
      checking[i] = ProcessMeter.run(check, Set.of(0, 1)).seconds();
    }
    Arrays.sort(verifying);
    Arrays.sort(checking);
    Benchmark.say(
        "verify of %s: %.2f s; check from cold: %.2f s; ratio %.2f, medians of %d",
        match.fileName(),
        verifying[RUNS / 2],
        checking[RUNS / 2],
        verifying[RUNS / 2] / checking[RUNS / 2],
        RUNS);
  }

  private void compareClasses(Match match, List<Case> corpus)
      throws IOException, InterruptedException {
    List<Case> builtIn =
        corpus.stream()
            .filter(
                one ->
                    one.exercise().equals(match.builtIn()) && WELL_BEHAVED.contains(one.verdict()))
            .toList();
    List<byte[]> own = answers(match);
    Random dice = new Random(1);
    for (int student = 0; student < students; student++) {
      String name = Cohort.name(student);
      Fixtures.writeJar(
          work.resolve(match.builtIn()), name, List.of(builtIn.get(dice.nextInt(builtIn.size()))));
      Zips.write(
          work.resolve(match.id()).resolve(name + ".jar"), own.get(dice.nextInt(own.size())));
    }
    double onFile = 0;
    double onBuiltIn = 0;
    for (int round = 0; round < Benchmark.ROUNDS; round++) {
      onFile += grade(match.id(), "--exercise-file", match.file().toString()) / Benchmark.ROUNDS;
      onBuiltIn += grade(match.builtIn()) / Benchmark.ROUNDS;
    }
    Benchmark.say(
        "%d JARs on %s: %.1f s; on the built-in %s: %.1f s; ratio %.2f",
        students, match.fileName(), onFile, match.builtIn(), onBuiltIn, onFile / onBuiltIn);
  }

  /** A JAR for each of the exercise's labelled answers. */
  private static List<byte[]> answers(Match match) throws IOException {
    String type = match.fileName().replace(".java", "");
    List<byte[]> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(match.file().resolveSibling("cases"))) {
      for (Path answer : files.sorted().toList()) {
        Map<String, byte[]> entries = new TreeMap<>();
        Fixtures.compile(
                Map.of(
                    match.fileName(),
                    Files.readString(match.file()),
                    answer.getFileName().toString(),
                    Files.readString(answer)))
            .forEach((name, bytes) -> entries.put(name + ".class", bytes));
        entries.keySet().removeIf(name -> name.matches(type + "[.$].*"));
        jars.add(Zips.zip(entries));
      }
    }
    return jars;
  }

  private double grade(String id, String... options) throws IOException, InterruptedException {
    Path results = work.resolve(id + "-results");
    Benchmark.remove(results);
    List<String> command =
        new ArrayList<>(Benchmark.gradeCommand(work.resolve(id), results, Benchmark.JOBS));
    command.addAll(List.of("--exercise", id));
    command.addAll(List.of(options));
    return ProcessMeter.run(command, Set.of(0)).seconds();
  }
}
