package taba.grader.batch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.RunLimits;

class DefaultParallelismTest {
  @ParameterizedTest
  @CsvSource({"8, 16384, 8", "16, 4096, 5", "2, 2048, 2", "4, 768, 1", "4, 256, 1"})
  void oneForEachProcessorAsMemoryAllows(int processors, long megabytes, int jobs) {
    assertThat(DefaultParallelism.suited(processors, megabytes << 20, RunLimits.DEFAULT))
        .isEqualTo(jobs);
  }
}
