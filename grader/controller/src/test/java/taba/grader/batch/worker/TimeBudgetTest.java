package taba.grader.batch.worker;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.model.RunLimits;
import taba.grader.protocol.WorkerReply;

class TimeBudgetTest {
  private static TimeBudget budget(Deadline deadline) {
    return new TimeBudget(RunLimits.DEFAULT, List.of("a", "b", "c"), deadline);
  }

  @Test
  void anExerciseCanSpendTheSharedTimeButNoReserveOfAnother() {
    TimeBudget budget = budget(Deadline.NONE);
    assertThat(budget.charge("a", ofSeconds(23))).isTrue();
    assertThat(budget.charge("a", ofSeconds(1))).isFalse();
    assertThat(budget.charge("b", ofSeconds(3))).isTrue();
    assertThat(budget.charge("b", ofSeconds(1))).isFalse();
    assertThat(budget.charge(WorkerReply.NO_EXERCISE, ofSeconds(99))).isTrue();
    assertThat(budget.outOfTime()).containsExactly("a", "b");
  }

  @Test
  void moreRoundsOfTrialsAddTimeAndMoreClassesDoNot() {
    TimeBudget budget = budget(Deadline.NONE);
    for (int i = 0; i < 100; i++) {
      budget.started(new WorkerReply.Started("a Solution", "a", 10));
      assertThat(budget.charge("a", ofSeconds(3))).isTrue();
      budget.started(new WorkerReply.Started("b Draft" + i, "b", 10));
    }
    assertThat(budget.charge("b", ofSeconds(24))).isFalse();
  }

  @Test
  void nearTheDeadlineASlowExerciseGivesWayToLaterOnes() {
    TimeBudget budget = budget(Deadline.after(ofSeconds(7)));
    assertThat(budget.charge("a", ofSeconds(1))).isTrue();
    assertThat(budget.charge("a", ofSeconds(1))).isFalse();
    assertThat(budget.charge("c", ofSeconds(9))).isTrue();
  }
}
