package taba.grader.batch.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerCommandTest {
  @Test
  void aWorkerGetsACleanEnvironmentAndItsOwnDirectory(@TempDir Path directory) {
    ProcessBuilder worker = WorkerCommand.of(256, directory);
    assertThat(System.getenv()).containsKey("PATH");
    assertThat(worker.environment().keySet())
        .isSubsetOf("LANG", "LC_ALL", "LC_CTYPE", "SystemRoot");
    assertThat(worker.directory()).isEqualTo(directory.toFile());
  }
}
