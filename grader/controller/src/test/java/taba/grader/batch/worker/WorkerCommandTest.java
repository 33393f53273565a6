package taba.grader.batch.worker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WorkerCommandTest {
  @Test
  void aWorkerGetsACleanEnvironmentAndFindsItsClassesAsTheControllerDid() {
    ProcessBuilder worker = WorkerCommand.of(256);
    assertThat(System.getenv()).containsKey("PATH");
    assertThat(worker.environment().keySet())
        .isSubsetOf("LANG", "LC_ALL", "LC_CTYPE", "SystemRoot");
    assertThat(worker.directory()).isNull();
    assertThat(worker.command()).containsSequence("-cp", System.getProperty("java.class.path"));
  }
}
