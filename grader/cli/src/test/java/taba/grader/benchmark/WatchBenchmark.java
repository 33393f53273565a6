package taba.grader.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import taba.grader.packaging.hosted.Archives;

/** Measures the time from a save to the verdict of {@code check --watch}, against a cold check. */
final class WatchBenchmark {
  private static final int SAVES = 9;
  private static final Path SOLUTIONS = Path.of("../../submissions-sample/student-01");
  private static final String EDITED = "MySelfConvolve";

  private WatchBenchmark() {}

  static void run(Path starter) throws IOException, InterruptedException {
    ProcessMeter.run(List.of(Benchmark.LAUNCHER, "init", starter.toString()), Set.of(0));
    List<Path> solutions = Archives.files(SOLUTIONS);
    for (Path solution : solutions) {
      if (PathUtils.getBaseName(solution).equals(EDITED)) {
        solve(starter, solution);
      }
    }
    compare("one exercise solved", starter);
    for (Path solution : solutions) {
      solve(starter, solution);
    }
    compare("all solved", starter);
  }

  private static void solve(Path starter, Path solution) throws IOException {
    Files.writeString(
        source(starter, PathUtils.getBaseName(solution)),
        Files.readString(solution).replaceFirst("package .*;", "package solutions;"));
  }

  private static Path source(Path starter, String name) {
    return starter.resolve("src/main/java/solutions/" + name + ".java");
  }

  /** The cold check goes through the launcher, which starts sooner than the starter's script. */
  private static void compare(String what, Path starter) throws IOException, InterruptedException {
    List<String> check =
        List.of(
            Benchmark.LAUNCHER,
            "check",
            starter.resolve("src/main").toString(),
            "--assignment",
            starter.resolve("lib/taba/assignment/assignment.yaml").toString());
    List<String> watch = new ArrayList<>(check);
    watch.add("--watch");
    double[] cold = new double[SAVES];
    double[] warm = new double[SAVES];
    Process watching = new ProcessBuilder(watch).redirectErrorStream(true).start();
    try (BufferedReader output = watching.inputReader(UTF_8)) {
      awaitAccepted(output);
      for (int save = 0; save < SAVES; save++) {
        cold[save] = ProcessMeter.run(check, Set.of(0)).seconds();
        long started = System.nanoTime();
        edit(source(starter, EDITED), save);
        awaitAccepted(output);
        warm[save] = (System.nanoTime() - started) / 1e9;
      }
    } finally {
      watching.destroy();
    }
    double first = warm[0];
    Arrays.sort(cold);
    Arrays.sort(warm);
    Benchmark.say(
        "check --watch, %s: %.2f s from save to verdict (the first save: %.2f s); from cold: %.2f s; ratio %.2f, medians of %d",
        what, warm[SAVES / 2], first, cold[SAVES / 2], warm[SAVES / 2] / cold[SAVES / 2], SAVES);
  }

  /** Adds a method, so that the class file differs too. */
  private static void edit(Path source, int save) throws IOException {
    String text = Files.readString(source);
    String edited = text.substring(0, text.lastIndexOf('}')) + "void save" + save + "() {}\n}\n";
    Files.move(Files.writeString(source.resolveSibling(".saving"), edited), source, ATOMIC_MOVE);
  }

  private static void awaitAccepted(BufferedReader output) throws IOException {
    boolean accepted = false;
    String line = output.readLine();
    for (; line != null && !line.startsWith("Watching "); line = output.readLine()) {
      accepted |= line.matches("self-convolve +accepted.*");
    }
    if (line == null || !accepted) {
      throw new IllegalStateException("check --watch did not accept the solution");
    }
  }
}
