package taba.grader.engine.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static taba.grader.engine.recording.EventLog.ENTER;
import static taba.grader.engine.recording.EventLog.EXIT;
import static taba.grader.engine.recording.EventLog.LOOP;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.SiteTable;
import taba.grader.model.RunLimits;

/** Calls the probes as instrumented code would, and reads what they record. */
class RunRecorderTest {
  private static Recording record(int steps, Runnable run) {
    RunRecorder recorder =
        RunRecorder.measuring(new RunInput(new Object[0], new InputNodes(List.of()), null, false));
    Probe.begin(new RunLimits(steps, 100, 256, 10, 200), recorder);
    try {
      run.run();
      return recorder.finish(new SiteTable(), null);
    } finally {
      Probe.end(null);
    }
  }

  private static List<Integer> kinds(Runnable run) {
    var events = record(1_000, run).events();
    return IntStream.range(0, events.size()).mapToObj(events::kind).toList();
  }

  @Test
  void aHelperThatDoesNothingVisibleIsLeftOutButARecursiveCallIsKept() {
    assertThat(
            kinds(
                () -> {
                  int outer = Probe.enter(1);
                  Probe.exit(Probe.enter(2));
                  Probe.exit(Probe.enter(1));
                  Probe.exit(outer);
                }))
        .containsExactly(ENTER, ENTER, EXIT, EXIT);
  }

  @Test
  void aHandlerRecordsAnExitForEachRoutineThatTheExceptionLeft() {
    assertThat(
            kinds(
                () -> {
                  int outer = Probe.enter(1);
                  Probe.enter(2);
                  Probe.enter(3);
                  Probe.caught(new IllegalStateException(), outer);
                  Probe.loop(4);
                }))
        .containsExactly(ENTER, ENTER, ENTER, EXIT, EXIT, LOOP);
  }

  @Test
  void aRunWithMoreEventsThanFitIsMarkedIncomplete() {
    Runnable longest = () -> IntStream.range(0, 600_000).forEach(trip -> Probe.loop(1));
    assertThat(record(700_000, longest).complete()).isTrue();
    assertThat(
            record(
                    700_000,
                    () -> {
                      longest.run();
                      Probe.loop(1);
                    })
                .complete())
        .isFalse();
  }

  @Test
  void aRunIsStoppedWhenItsStepsAreUsedUp() {
    assertThatThrownBy(() -> record(5, () -> IntStream.range(0, 6).forEach(trip -> Probe.loop(1))))
        .isInstanceOfSatisfying(
            RunAbortedError.class,
            stop -> assertThat(stop.reason()).isEqualTo(RunAbortedError.Reason.STEPS));
  }
}
