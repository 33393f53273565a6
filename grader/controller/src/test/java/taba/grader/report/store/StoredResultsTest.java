package taba.grader.report.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;

/** A folder that release 1.0.0 wrote must open for ever, so never write it afresh. */
class StoredResultsTest {
  private static final ResultsPaths STORED =
      new ResultsPaths(Path.of("src/test/resources/results-1.0.0"));

  @Test
  void itOpensWholeAndIsWrittenBackWithEveryFieldInItsPlace() throws IOException {
    BatchResults results = ResultsReader.scores(STORED.root());
    assertThat(results.submissions())
        .extracting(s -> s.submission() + " " + s.student().id() + " " + s.score())
        .containsExactly(
            "student01 101 20", "student03 103 5", "student04 104 2.5", "student09 109 0");
    assertSameJson(STORED.scores(), results);
    for (SubmissionScore scores : results.submissions()) {
      Path report = STORED.report(scores.submission());
      assertThat(Schema.errors(Files.readString(report))).isEmpty();
      assertSameJson(report, StoredReports.read(STORED.root(), scores.submission()));
      assertThat(STORED.page(scores.submission())).exists();
    }
  }

  private static void assertSameJson(Path file, Object value) throws IOException {
    assertThat(ResultsMapper.MAPPER.readTree(ResultsMapper.bytes(value)))
        .hasToString(ResultsMapper.MAPPER.readTree(file.toFile()).toString());
  }
}
