package taba.grader.gradebook.remote.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsFolder;
import taba.grader.report.store.ResultsPaths;

class AssignmentGuardTest {
  @TempDir Path results;

  /** As release 1.1.0 wrote it in a sync, for "Lab 1" with four exercises. */
  private void storeScores() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/sync-1.1.0/scores.json")) {
      Files.copy(in, new ResultsPaths(results).scores());
    }
  }

  private Throwable stop(String title, String exercises) {
    Assignment plain = Assignment.of(List.of(exercises.split(" ")), List.of());
    Assignment titled =
        new Assignment(
            title, plain.tasks(), plain.seed(), plain.limits(), plain.feedback(), List.of(), null);
    return catchThrowable(() -> AssignmentGuard.requireSameAsLast(results, titled));
  }

  @ParameterizedTest
  @CsvSource({
    "Lab 2, reverse palindrome, true",
    "Lab 2, reverse first-and-last, true",
    "Lab 1, reverse palindrome, true",
    "Lab 1, reverse first-and-last, false",
    "Lab One, are-reverses self-convolve first-and-last index-from-right, false"
  })
  void anotherAssignmentIsStoppedAndACorrectedOneIsNot(
      String title, String exercises, boolean stopped) throws IOException {
    storeScores();
    assertThat(stop(title, exercises) instanceof UsageException).isEqualTo(stopped);
  }

  @Test
  void theStopOutlastsAnInterruptedRunAndSaysHowToGoOn() throws IOException {
    storeScores();
    try (ResultsFolder folder = ResultsFolder.open(results)) {
      folder.beginBatch();
    }
    assertThat(stop("Lab 2", "reverse"))
        .hasMessageContainingAll(
            "\"Lab 1\" (are-reverses, ", "\"Lab 2\" (reverse)", "--change-assignment");
  }

  @Test
  void aFolderWithoutScoresThatCanBeReadStopsNothing() throws IOException {
    assertThat(stop("Lab 2", "reverse")).isNull();
    Files.writeString(new ResultsPaths(results).scores(), "{\"title\":");
    assertThat(stop("Lab 2", "reverse")).isNull();
  }
}
