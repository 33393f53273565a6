package taba.grader.report.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;

/** A folder that release 1.0.0 wrote must open for ever, so never write it afresh. */
class StoredResultsTest {
  private static final ResultsPaths STORED =
      new ResultsPaths(Path.of("src/test/resources/results-1.0.0"));

  @Test
  void itOpensWhole() throws IOException {
    BatchResults results = ResultsReader.scores(STORED.root());
    assertThat(results.standings())
        .extracting(s -> s.submission() + " " + s.student().id() + " " + s.score())
        .containsExactly(
            "student01 101 20", "student03 103 5", "student04 104 2.5", "student09 109 0");
    assertNothingLost(STORED.scores(), JsonOut.bytes(results, ScoresJson::write));
    for (SubmissionScore standing : results.standings()) {
      String name = standing.submission();
      assertNothingLost(
          STORED.report(name), ReportJson.bytes(ResultsReader.report(STORED.root(), name)));
      assertThat(STORED.page(name)).exists();
    }
  }

  private static void assertNothingLost(Path stored, byte[] rewritten) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    assertHolds(mapper.readTree(stored.toFile()), mapper.readTree(rewritten), stored + ":");
  }

  /** Fields may have been added since. */
  private static void assertHolds(JsonNode stored, JsonNode now, String path) {
    if (stored.isObject()) {
      stored.forEachEntry((name, value) -> assertHolds(value, now.path(name), path + "/" + name));
    } else if (stored.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(stored.size());
      for (int at = 0; at < stored.size(); at++) {
        assertHolds(stored.get(at), now.get(at), path + "/" + at);
      }
    } else {
      assertThat(now.toString()).as(path).isEqualTo(stored.toString());
    }
  }
}
