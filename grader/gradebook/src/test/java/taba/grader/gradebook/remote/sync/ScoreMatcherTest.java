package taba.grader.gradebook.remote.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.sync.ScoreMatcher.Matching;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.PolicyOutcome;
import taba.grader.model.PolicyOutcome.Recipient;
import taba.grader.model.Student;
import taba.grader.report.store.ResultsPaths;

class ScoreMatcherTest {
  private static final BigDecimal MAXIMUM = BigDecimal.TEN;
  private static final Participant FIRST = namesake("11");
  private static final Participant SECOND = namesake("12");

  @Test
  void namesakesGetTheirOwnScoresAndReportsInAnyOrder() {
    Matching matching = match(score(SECOND, 3), score(FIRST, 8));
    assertThat(matching.due())
        .extracting(DueGrade::participant, due -> due.points().intValueExact(), DueGrade::report)
        .containsExactly(
            tuple(FIRST, 8, Path.of("results/reports/test-account-11.html")),
            tuple(SECOND, 3, Path.of("results/reports/test-account-12.html")));
    assertThat(matching.withheld()).isEmpty();
  }

  @Test
  void aSubmissionWithoutAScoreGetsNoGrade() {
    assertOnlyFirstIsWithheld(match(score(SECOND, 3)), "the grader failed");
  }

  @Test
  void anotherStudentsScoreUnderTheSameNameIsNotSent() {
    SubmissionScore misplaced = score(SECOND.named(FIRST.name()), 8);
    assertOnlyFirstIsWithheld(match(misplaced, score(SECOND, 3)), "the grader failed");
  }

  @Test
  void aScoreThatTheAdjustmentsGiveToAStudentIsNotSent() {
    BigDecimal points = BigDecimal.ONE;
    List<Recipient> named = List.of(new Recipient(SECOND.userId(), 2, List.of(), points));
    PolicyOutcome tied = new PolicyOutcome(points, List.of(), null, null, null, named, List.of());
    assertOnlyFirstIsWithheld(
        match(score(FIRST, 1).with(tied, points), score(SECOND, 3)), "the adjustments say whose");
  }

  private static void assertOnlyFirstIsWithheld(Matching matching, String reason) {
    assertThat(matching.due()).extracting(DueGrade::participant).containsExactly(SECOND);
    assertThat(matching.withheld())
        .singleElement()
        .satisfies(
            outcome -> {
              assertThat(outcome.participant()).isEqualTo(FIRST);
              assertThat(outcome.status()).isEqualTo(SyncOutcome.Status.NOT_DELIVERED);
              assertThat(outcome.reason()).startsWith(reason);
            });
  }

  private static Matching match(SubmissionScore... scores) {
    RemoteAssignment remote = SyncFixture.moodleLab(MAXIMUM);
    return ScoreMatcher.match(
        List.of(FIRST, SECOND),
        new BatchResults("Lab", 1, List.of(scores), List.of(), List.of()),
        new ScoreConverter(Assignment.of(List.of("a"), List.of()), remote, null),
        new ResultsPaths(Path.of("results")));
  }

  private static Participant namesake(String id) {
    String name = "Test Account";
    Student student = new Student(Student.Lms.MOODLE, id, name, false);
    return new Participant(
        id, Participant.folderName(name, id), student, null, List.of(id), List.of(), null);
  }

  private static SubmissionScore score(Participant author, int points) {
    return new SubmissionScore(
        author.name(), author.student(), new BigDecimal(points), MAXIMUM, List.of(), List.of());
  }
}
