package taba.grader.engine.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.sandbox.RefusedClassError;

/** Deliberate refusals are told apart from failures. */
class InstrumenterTest {
  @ParameterizedTest
  @CsvSource({
    "int taba$tag;,taba$",
    "void switch$$0() {},switch$$",
    "void closure$$0() {},closure$$",
    "void $jacocoInit() {},coverage"
  })
  void aRefusalGivesItsReasonAndIsNoFailure(String member, String reason) {
    Instrumenter instrumenter = ProbedClasses.sample(member).instrumenter;
    assertThatThrownBy(() -> instrumenter.instrumented("Sample"))
        .isInstanceOf(RefusedClassError.class)
        .hasMessageContainingAll("Sample", reason);
    assertThat(instrumenter.failures()).isEmpty();
  }

  @Test
  void anUnreadableClassIsAFailure() {
    assertThat(new ProbedClasses(Map.of("Sample", new byte[20])).instrumenter.failures())
        .containsOnlyKeys("Sample");
  }

  @Test
  void onlyTheMethodsThatAreTooLargeAreStopped() {
    String calls = "Math.random();".repeat(10_000);
    ProbedClasses sample =
        ProbedClasses.sample(
            "public Sample() { %s } public static void large() { %s }".formatted(calls, calls)
                + " public static int small() { return Math.abs(-1); }");
    assertThat(sample.call("small")).isEqualTo(1);
    assertThat(((RunAbortedError) sample.call("large")).what())
        .isEqualTo(Instrumenter.TOO_LARGE + "Sample.large");
  }
}
