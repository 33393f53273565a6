package taba.grader.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileWriterTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path root) throws IOException {
    Path file = root.resolve("new/grades.csv");
    AtomicFileWriter.write(file, out -> out.write('a'));
    AtomicFileWriter.Content failing =
        out -> {
          out.write('b');
          throw new IllegalStateException("half way");
        };
    assertThatThrownBy(() -> AtomicFileWriter.write(file, failing)).hasMessage("half way");
    assertThat(file).hasContent("a");
    assertThat(file.getParent().toFile().list()).containsExactly("grades.csv");
  }
}
