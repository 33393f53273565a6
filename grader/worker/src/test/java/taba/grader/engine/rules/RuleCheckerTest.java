package taba.grader.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import taba.spi.Rule;

class RuleCheckerTest {
  private static RunCost cost(ObjIntConsumer<ScriptedRun> program, int n) {
    ScriptedRun script = new ScriptedRun(n);
    script.enter("solve");
    program.accept(script, n);
    script.exit();
    return RunCost.of(script.recording(), n, Set.of());
  }

  private static Set<Rule> broken(ObjIntConsumer<ScriptedRun> program) {
    return RuleChecker.broken(cost(program, 256), Slack.tight(256));
  }

  private static void walk(ScriptedRun script, String loop, int cells, int stride) {
    script.loop(loop);
    for (int cell = 0; cell < cells; cell++) {
      script.advance(cell);
      if ((cell + 1) % stride == 0) {
        script.loop(loop);
      }
    }
  }

  private static void there(ScriptedRun script, int n) {
    script.enter("visit");
    for (int cell = 0; cell < n; cell++) {
      script.advance(cell);
      script.enter("visit");
    }
  }

  private static void thereAndBack(ScriptedRun script, int n) {
    there(script, n);
    for (int cell = 0; cell < n; cell++) {
      script.exit();
      script.advance(cell);
    }
    script.exit();
  }

  @Test
  void returnsWalkTheListAgainForFree() {
    assertThat(cost(RuleCheckerTest::thereAndBack, 256).calls().total()).isEqualTo(256);
    assertThat(broken(RuleCheckerTest::thereAndBack)).isEmpty();
  }

  @Test
  void mutualRecursionCountsOnceATrip() {
    ObjIntConsumer<ScriptedRun> evenOdd =
        (script, n) -> {
          for (int cell = 0; cell <= n; cell++) {
            script.enter(cell % 2 == 0 ? "even" : "odd");
          }
        };
    assertThat(cost(evenOdd, 64).calls().total()).isEqualTo(32);
  }

  @Test
  void twoWalksWithinTheBudgetAreStillTwoTraversals() {
    assertThat(
            broken(
                (script, n) -> {
                  walk(script, "length", n, 2);
                  walk(script, "nth", n, 2);
                }))
        .containsExactly(Rule.TRAVERSALS);
  }

  @Test
  void theSlackIsEightCallsAnd120OnTheLargerInput() {
    assertThat(broken(withOverhead(8))).isEmpty();
    assertThat(broken(withOverhead(9))).containsExactly(Rule.CALLS);
    assertThat(RuleChecker.broken(cost(withOverhead(120), 1024), Slack.wide(256))).isEmpty();
    assertThat(RuleChecker.broken(cost(withOverhead(121), 1024), Slack.wide(256)))
        .containsExactly(Rule.CALLS);
  }

  private static ObjIntConsumer<ScriptedRun> withOverhead(int trips) {
    return (script, n) -> {
      for (int trip = 0; trip <= trips; trip++) {
        script.loop("setUp");
      }
      thereAndBack(script, n);
    };
  }

  @Test
  void aStepHasEightFreeTripsHoweverItsLoopsNest() {
    ObjIntConsumer<ScriptedRun> threeByThree =
        (script, n) -> {
          script.loop("outer");
          for (int outer = 0; outer < 3; outer++) {
            script.loop("inner");
            for (int inner = 0; inner < 3; inner++) {
              script.loop("inner");
            }
            script.loop("outer");
          }
        };
    assertThat(cost(threeByThree, 4).calls().total()).isEqualTo(3 * 3 + 3 - 8);
  }

  @Test
  void aRecursionBegunAfterTheEndIsASecondTraversalOnItsWayBack() {
    assertThat(
            broken(
                (script, n) -> {
                  walk(script, "length", n, 2);
                  for (int call = 0; call <= n / 2; call++) {
                    script.enter("drop");
                  }
                  for (int cell = 0; cell < n; cell += 2) {
                    script.exit();
                    script.advance(cell);
                    script.advance(cell + 1);
                  }
                }))
        .containsExactly(Rule.TRAVERSALS);
  }

  @Test
  void aShortLoopCountsOnlyInTheExactTimeline() {
    ScriptedRun script = new ScriptedRun(3);
    script.enter("solve");
    walk(script, "drop", 3, 1);
    assertThat(Timeline.exact(script.recording()).calls()).isEqualTo(3);
    assertThat(Timeline.lenient(script.recording()).calls()).isZero();
  }

  @Test
  void eachNodeBeyondEightInAStepIsACall() {
    assertThat(cost((script, n) -> walk(script, "unrolled", n, 1000), 64).calls().total())
        .isEqualTo(56);
  }

  @Test
  void aChainOfContinuationsPaysForOneWalkOnly() {
    assertThat(broken((script, n) -> continuations(script, n, 1)))
        .containsExactly(Rule.ACCUMULATOR);
    assertThat(broken((script, n) -> continuations(script, n, 2)))
        .contains(Rule.CALLS, Rule.TRAVERSALS);
  }

  private static void continuations(ScriptedRun script, int n, int times) {
    script.loop("build");
    for (int cell = 0; cell < n; cell++) {
      script.closure();
      script.advance(cell);
      script.loop("build");
    }
    for (int time = 0; time < times; time++) {
      // Another frame each time, as when the chain is applied from two places.
      script.enter("use" + time);
      for (int cell = 0; cell < n; cell++) {
        script.apply("k", n - 1 - cell);
        script.advance(cell);
      }
      for (int cell = 0; cell <= n; cell++) {
        script.exit();
      }
    }
  }
}
