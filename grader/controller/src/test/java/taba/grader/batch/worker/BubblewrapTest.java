package taba.grader.batch.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import taba.grader.Solutions;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;
import taba.grader.model.UsageException;

class BubblewrapTest {
  @TempDir Path folder;

  /** CI must have it installed. A container may still forbid the namespaces that it needs. */
  @BeforeEach
  void needsBubblewrap() {
    String obstacle = Bubblewrap.obstacle().orElse("");
    if (System.getenv("CI") != null) {
      assertThat(obstacle).doesNotContain("install bubblewrap");
    }
    assumeTrue(obstacle.isEmpty() || obstacle.contains("fails here"), obstacle);
    assumeTrue(!obstacle.contains("(bwrap:"), obstacle);
  }

  /** Runs a worker's very command line, but with another main class. */
  private static List<String> achieved(ProcessBuilder worker, List<String> args)
      throws IOException {
    List<String> command = worker.command();
    command.set(command.size() - 1, UncheckedProgram.class.getName());
    command.addAll(args);
    return new String(worker.start().getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  @Test
  void codePastTheAllowlistReachesNeitherFilesNorTheNetwork() throws IOException {
    Path canary = Files.writeString(folder.resolve("canary.txt"), "secret");
    Path jar = Files.writeString(folder.resolve("exercises.jar"), "as given");
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> args = List.of(canary.toString(), jar.toString(), "" + listener.getLocalPort());
      assertThat(achieved(WorkerCommand.confined(128, List.of(jar)), args))
          .containsExactly("read-jar", "scratch");
      assertThat(jar).hasContent("as given");
      assertThat(achieved(WorkerCommand.of(128), args))
          .containsExactly("read-canary", "read-jar", "write-jar", "scratch", "connect");
    }
  }

  @Test
  void resultsAreTheSameEitherWay() {
    SubmissionCode code =
        Solutions.after(
            "System.out.println(java.time.ZonedDateTime.now(java.time.ZoneId.of(\"Asia/Tokyo\")));"
                + " java.util.logging.Logger.getLogger(\"a\").info(\"\u00e9\" + UUID.randomUUID());",
            "");
    assertThat(grade(code, SandboxMode.REQUIRE))
        .isEqualTo(grade(code, SandboxMode.OFF))
        .allSatisfy(result -> assertThat(result.printed()).contains("Asia/Tokyo"));
  }

  private static List<ExerciseResult> grade(SubmissionCode code, SandboxMode mode) {
    Assignment assignment = Assignment.of(List.of(Solutions.EXERCISE), List.of());
    try (WorkerClient client = new ForkedWorkerClient(assignment, mode, Deadline.NONE)) {
      return client.grade(code);
    }
  }

  @Test
  void theJvmOutlastsTheThreadThatAskedForItAndIsTheOneTimedAndKilled() throws Exception {
    FutureTask<Process> starting =
        new FutureTask<>(() -> Bubblewrap.start(WorkerCommand.confined(128, List.of())));
    new Thread(starting).start();
    Process sandbox = starting.get();
    WorkerJvm jvm = new WorkerJvm(sandbox, true);
    try {
      while (jvm.processorTime().orElse(Duration.ZERO).toMillis() < 50) {
        assertThat(sandbox.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
      }
      ProcessHandle child = sandbox.children().findFirst().orElseThrow();
      jvm.kill();
      assertThat(child.isAlive()).isFalse();
    } finally {
      sandbox.destroyForcibly();
    }
  }

  @Test
  void anUnknownModeIsRefused() {
    assertThatThrownBy(() -> SandboxMode.named("on"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("auto, require or off");
  }
}
