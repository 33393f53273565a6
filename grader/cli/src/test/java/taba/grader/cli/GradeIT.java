package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.Launch.JAR;
import static taba.grader.Launch.JAVA_HOME;
import static taba.grader.Launch.SAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.CommandResult;
import taba.grader.Launch;
import taba.grader.report.store.Schema;
import taba.grader.report.store.Snapshot;

/** Whatever befalls a run over the sample class, it ends with the files of a calm one. */
class GradeIT {
  private static final String SOME = "--exercise=self-convolve,index-from-right,eta-names,convolve";
  private static final List<Object> GRADE = List.of("grade", SAMPLES, SOME, "--out", "results");

  private static Map<String, String> calm;
  private static CommandResult calmOutcome;

  @TempDir Path dir;

  @BeforeAll
  static void gradeCalmly(@TempDir Path calmDir) throws Exception {
    calmOutcome = Launch.taba(calmDir, GRADE, "--jobs=1").exits(0);
    calm = Snapshot.of(calmDir.resolve("results"));
  }

  @Test
  void everyReportAndTheScoresFitTheSchema() {
    List<String> files =
        calm.keySet().stream().filter(name -> name.matches("[^.].*[.]json")).toList();
    assertThat(files).hasSize(9).contains("scores.json", "reports/student-08.json");
    assertThat(files).allSatisfy(file -> assertThat(Schema.errors(calm.get(file))).isEmpty());
    assertThat(calmOutcome.out()).containsPattern("student-01 +40/40 +4 ").doesNotContain("\033");
  }

  @Test
  void neitherJobsNorLocaleNorTimeZoneNorLoadChangesAByte() throws Exception {
    Map<String, String> abroad =
        Map.of(
            "LC_ALL", "C",
            "TZ", "Pacific/Kiritimati",
            "JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9");
    AtomicBoolean busy = new AtomicBoolean(true);
    for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
      new Thread(() -> spin(busy)).start();
    }
    try {
      CommandResult outcome =
          Launch.of(dir, abroad, Launch.JAVA, "-jar", Launch.JAR, GRADE, "--jobs=3", "--json")
              .exits(0);
      assertThat(outcome.out()).isEqualToNormalizingNewlines(calm.get("scores.json"));
    } finally {
      busy.set(false);
    }
    assertSameAsCalm();
  }

  @Test
  void theOrderOfSubmissionsChangesNoByte() throws Exception {
    Path inbox = Files.createDirectory(dir.resolve("inbox"));
    List<Object> grade = List.of("grade", inbox, SOME, "--out", "results", "--jobs=1");
    // The later students go first, so that each half meets a worker with another past.
    for (String half : List.of("student-0[4-8]", "student-0[1-3]")) {
      copy(half, inbox);
      Launch.taba(dir, grade).exits(0);
    }
    assertSameAsCalm();
  }

  @Test
  void aKilledRunLeavesNoWorkerAndResumes() throws Exception {
    Launch.needs("sh");
    try (Launch run = Launch.taba(dir, GRADE, "--jobs=1")) {
      List<ProcessHandle> workers = workersOnceUnderWay(run);
      // Frozen, it holds the folder for as long as the second run needs.
      signal("STOP", run);
      assertThat(Launch.taba(dir, GRADE).exits(2).err()).contains("Another run of taba");
      signal("KILL", run);
      run.exits(137);
      Launch.until("the workers have ended", () -> workers.stream().noneMatch(GradeIT::running));
    }
    assertThat(dir.resolve("results/scores.json")).doesNotExist();
    assertThat(Launch.taba(dir, GRADE).exits(0).out()).contains("not graded again");
    assertSameAsCalm();
  }

  @Test
  void anInterruptedRunSaysSoAndResumes() throws Exception {
    Launch.needs("sh");
    try (Launch run = Launch.taba(dir, GRADE, "--jobs=1")) {
      List<ProcessHandle> workers = workersOnceUnderWay(run);
      // Java treats TERM like Ctrl-C's INT, which a build in the background would be deaf to.
      signal("TERM", run);
      assertThat(run.exits(143).err()).contains("Interrupted").doesNotContain("failed");
      Launch.until("the workers have ended", () -> workers.stream().noneMatch(GradeIT::running));
    }
    Launch.taba(dir, GRADE).exits(0);
    assertSameAsCalm();
  }

  @Test
  void aDiskThatTakesNoMoreEndsTheRunWithItsCauseAndLosesNothing() throws Exception {
    Launch.needs("sh");
    List<String> cramped = List.of("sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh");
    assertThat(
            Launch.of(dir, cramped, Launch.JAVA, "-jar", Launch.JAR, GRADE, "--jobs=1")
                .exits(3)
                .err())
        .contains("Cannot write", "run the same command again");
    Launch.taba(dir, GRADE).exits(0);
    assertSameAsCalm();
  }

  @Test
  void theJarAloneWorksOnAPathWithSpacesAndAccents() throws Exception {
    Launch.needs("sh");
    // The shell makes the name, since this JVM's locale may be unable to.
    String script =
        """
        home=$(printf 'cours d\\303\\251j\\303\\240 vu') && mkdir "$home" && cp "$2" "$home" &&
        cp -R "$3" "$home/class" && cd "$home" &&
        "$1" -jar taba.jar grade class "$4" --out out && mv out ../results
        """;
    Path java = JAVA_HOME.resolve("bin/java");
    Launch.of(dir, Map.of("LC_ALL", "C.UTF-8"), "sh", "-c", script, "sh", java, JAR, SAMPLES, SOME)
        .exits(0);
    assertSameAsCalm();
  }

  private void assertSameAsCalm() {
    Map<String, String> actual = Snapshot.of(dir.resolve("results"));
    assertThat(actual.keySet()).isEqualTo(calm.keySet());
    calm.forEach((file, text) -> assertThat(actual.get(file)).as(file).isEqualTo(text));
  }

  private List<ProcessHandle> workersOnceUnderWay(Launch run) throws InterruptedException {
    Path second = dir.resolve("results/reports/student-02.json");
    Launch.until("two are graded", () -> Files.exists(second) || !run.process().isAlive());
    List<ProcessHandle> workers = run.process().descendants().toList();
    assertThat(workers).isNotEmpty();
    return workers;
  }

  /** An orphan that has ended stays listed, without a command, until something reaps it. */
  private static boolean running(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private void signal(String name, Launch run) throws Exception {
    Launch.of(dir, "sh", "-c", "kill -" + name + " " + run.process().pid()).exits(0);
  }

  private static void spin(AtomicBoolean busy) {
    while (busy.get()) {
      Thread.onSpinWait();
    }
  }

  private static void copy(String students, Path inbox) throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLES)) {
      for (Path file : files.map(SAMPLES::relativize).toList()) {
        if (file.getName(0).toString().matches(students + ".*")) {
          Files.copy(SAMPLES.resolve(file), inbox.resolve(file));
        }
      }
    }
  }
}
