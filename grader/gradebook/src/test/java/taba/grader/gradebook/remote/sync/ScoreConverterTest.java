package taba.grader.gradebook.remote.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;

class ScoreConverterTest {
  private static final Assignment OUT_OF_30 = Assignment.of(List.of("a", "b", "c"), List.of());

  @ParameterizedTest
  @CsvSource({
    "26.25, 30, , 26.25",
    "26.125, 30, , 26.13",
    "20, 100, true, 66.67",
    "30, 100, true, 100",
    "20, 100, false, 20",
    "30, 9.999, true, 9.999",
    "33, 100, true, 110"
  })
  void pointsHaveTwoDecimalsAndAreNeverRoundedPastTheMaximum(
      BigDecimal score, BigDecimal maximum, Boolean scale, String sent) {
    SubmissionScore scored =
        new SubmissionScore(
            "a-1", Student.UNKNOWN, score, new BigDecimal(30), List.of(), List.of());
    DueGrade due =
        new ScoreConverter(OUT_OF_30, SyncFixture.moodleLab(maximum), scale)
            .due(null, scored, Path.of(""));
    assertThat(due.points().toPlainString()).isEqualTo(sent);
    assertThat(due.details().contains("Scaled from " + score + " of 30"))
        .isEqualTo(Objects.equals(scale, true));
  }

  @Test
  void anotherMaximumNeedsADecision() {
    assertThatThrownBy(
            () -> new ScoreConverter(OUT_OF_30, SyncFixture.moodleLab(BigDecimal.TEN), null))
        .hasMessageContaining("out of 30, but \"Lab\" is out of 10 in Moodle");
  }
}
