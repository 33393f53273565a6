package taba.grader.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import taba.grader.Cohort;
import taba.grader.Fixtures;
import taba.grader.Fixtures.Case;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.intake.Zips;
import taba.spi.Exercise;

/** Measures what sources and endless loops add to the processor time of grading. */
final class SourcesBenchmark {
  private static final int STUDENTS = 200;
  private static final int STUDENTS_PER_RUNAWAY = 10;
  private static final int CHECKS = 3;
  private static final Set<String> WELL_BEHAVED = Set.of("accepted", "rejected", "wrong");
  private static final Path CORPUS = Path.of("../labelled/corpus");
  private static final Path CLEAN = Path.of("../../submissions-sample/student-01");

  private final List<Exercise<?>> exercises = ExerciseCatalog.load(List.of()).exercises();
  private final Path work;

  SourcesBenchmark(Path work) {
    this.work = work;
  }

  void run() throws IOException, InterruptedException {
    // What an installation does once, such as building, is not measured.
    check(CLEAN, "accepted");
    compareBatches();
    compareChecks();
  }

  private void compareBatches() throws IOException, InterruptedException {
    writeBatches();
    double jars = 0;
    double sources = 0;
    double runaways = 0;
    for (int round = 0; round < Benchmark.ROUNDS; round++) {
      jars += grade("jars") / Benchmark.ROUNDS;
      sources += grade("sources") / Benchmark.ROUNDS;
      runaways += grade("runaways") / Benchmark.ROUNDS;
    }
    if (!verdicts("jars").equals(verdicts("sources"))) {
      throw new IllegalStateException("The sources and the JARs got different verdicts");
    }
    Benchmark.say(
        "%d sources: %.1f s of processor time; as JARs: %.1f s; ratio %.2f",
        STUDENTS, sources, jars, sources / jars);
    Benchmark.say(
        "%d sources, one in %d a runaway: %.1f s of processor time; %.2f times the clean batch",
        STUDENTS, STUDENTS_PER_RUNAWAY, runaways, runaways / sources);
  }

  private void compareChecks() throws IOException, InterruptedException {
    double clean = medianCheck(CLEAN, "accepted");
    for (Runaway runaway : Runaway.values()) {
      String name = runaway.name().toLowerCase(Locale.ROOT);
      Path zip = work.resolve(name + ".zip");
      writeZip(zip, runaway.sources("lab", exercises));
      double seconds = medianCheck(zip, "stopped");
      Benchmark.say(
          "check, %s in %d exercises: %.1f s of processor time; clean: %.1f s; ratio %.2f, medians of %d",
          name.replace('_', ' '), exercises.size(), seconds, clean, seconds / clean, CHECKS);
    }
  }

  /** Writes the same answers as JARs and as sources, and the sources again with some runaways. */
  private void writeBatches() throws IOException {
    Map<String, List<Case>> answers = new TreeMap<>();
    for (Case answer : Fixtures.cases("corpus", Fixtures.Compiler.JAVAC)) {
      if (WELL_BEHAVED.contains(answer.verdict())) {
        answers.computeIfAbsent(answer.exercise(), id -> new ArrayList<>()).add(answer);
      }
    }
    List<Runaway> kinds = List.of(Runaway.values());
    Random dice = new Random(1);
    for (int student = 0; student < STUDENTS; student++) {
      String name = Cohort.name(student);
      List<Case> chosen =
          answers.values().stream().map(each -> each.get(dice.nextInt(each.size()))).toList();
      Fixtures.writeJar(work.resolve("jars"), name, chosen);
      Map<String, String> sources = sources(name, chosen);
      writeZip(work.resolve("sources/" + name + ".zip"), sources);
      if (student % STUDENTS_PER_RUNAWAY == 0) {
        int kind = student / STUDENTS_PER_RUNAWAY % kinds.size();
        sources = kinds.get(kind).sources(name, exercises);
      }
      writeZip(work.resolve("runaways/" + name + ".zip"), sources);
    }
  }

  /** By path, the sources of these answers, in the packages that the student's JAR has them in. */
  private static Map<String, String> sources(String student, List<Case> answers)
      throws IOException {
    Map<String, String> sources = new TreeMap<>();
    for (Case answer : answers) {
      String className = answer.code().classes().firstKey().replace(Fixtures.PACKAGE, student);
      String folder = className.substring(0, className.lastIndexOf('/'));
      String text = Files.readString(CORPUS.resolve(answer + ".java"));
      sources.put(
          folder + "/" + answer.name() + ".java",
          "package " + folder.replace('/', '.') + "; " + text.replaceAll("(?m)^package .*;$", ""));
    }
    return sources;
  }

  private static void writeZip(Path file, Map<String, String> sources) {
    Map<String, byte[]> files = new TreeMap<>();
    sources.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    Zips.write(file, Zips.zip(files));
  }

  private double grade(String batch) throws IOException, InterruptedException {
    Benchmark.remove(results(batch));
    return ProcessMeter.processorSeconds(
        Benchmark.gradeCommand(work.resolve(batch), results(batch), Benchmark.JOBS),
        Set.of(0),
        work.resolve("output"));
  }

  private Path results(String batch) {
    return work.resolve(batch + "-results");
  }

  private List<List<String>> verdicts(String batch) throws IOException {
    List<List<String>> verdicts = new ArrayList<>();
    for (int student = 0; student < STUDENTS; student++) {
      verdicts.add(verdicts(results(batch).resolve("reports/" + Cohort.name(student) + ".json")));
    }
    return verdicts;
  }

  private static List<String> verdicts(Path report) throws IOException {
    List<String> verdicts = new ArrayList<>();
    for (JsonNode exercise : new ObjectMapper().readTree(report.toFile()).required("exercises")) {
      verdicts.add(exercise.required("verdict").asText());
    }
    return verdicts;
  }

  private double medianCheck(Path submission, String verdict)
      throws IOException, InterruptedException {
    double[] seconds = new double[CHECKS];
    for (int i = 0; i < CHECKS; i++) {
      seconds[i] = check(submission, verdict);
    }
    Arrays.sort(seconds);
    return seconds[CHECKS / 2];
  }

  /** The processor seconds of a check, which must give every exercise this verdict. */
  private double check(Path submission, String verdict) throws IOException, InterruptedException {
    Path report = work.resolve("report.json");
    double seconds =
        ProcessMeter.processorSeconds(
            List.of(Benchmark.LAUNCHER, "check", submission.toString(), "--json"),
            Set.of(0, 1),
            report);
    List<String> verdicts = verdicts(report);
    if (!Set.copyOf(verdicts).equals(Set.of(verdict))) {
      throw new IllegalStateException(submission + " is not all " + verdict + ": " + verdicts);
    }
    return seconds;
  }
}
