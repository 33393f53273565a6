package taba.grader.engine.probe;

import java.util.function.Supplier;

/** Runs the recorder's own looks at an object, which must not count as the student's doing. */
final class UnrecordedCall {
  private UnrecordedCall() {}

  /** The look's result, or the fallback if a student's override of a JDK method throws. */
  static <T> T get(Supplier<T> look, T fallback) {
    RunRecorder recorder = Probe.recorder;
    int site = Probe.site;
    Probe.recorder = null;
    int entered = Probe.enter(0);
    try {
      return look.get();
    } catch (RuntimeException e) {
      return fallback;
    } finally {
      Probe.exit(entered);
      Probe.recorder = recorder;
      Probe.site = site;
    }
  }
}
