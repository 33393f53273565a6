package taba.grader.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.Limits;

class JobsTest {
  @ParameterizedTest
  @CsvSource({"8, 16384, 8", "16, 4096, 5", "2, 2048, 2", "4, 768, 1", "4, 256, 1"})
  void oneForEachProcessorAsMemoryAllows(int processors, long megabytes, int jobs) {
    assertThat(Jobs.suited(processors, megabytes << 20, Limits.DEFAULT)).isEqualTo(jobs);
  }
}
