package taba.grader.engine.probe;

import java.util.function.Function;
import java.util.function.Supplier;

/** Calls a method of a student's object for the recorder, without recording the call. */
public final class UnrecordedCall {
  private UnrecordedCall() {}

  /** The call's result, or the fallback if a student's override of a JDK method throws. */
  public static <T> T get(Supplier<T> call, T fallback) {
    return get(Supplier::get, call, fallback);
  }

  /** The same for a function and its argument. */
  public static <A, T> T get(Function<A, T> call, A argument, T fallback) {
    ProbeListener recorder = Probe.recorder;
    int site = Probe.site;
    Probe.recorder = null;
    int entered = Probe.enter(0);
    try {
      return call.apply(argument);
    } catch (RuntimeException e) {
      return fallback;
    } finally {
      Probe.exit(entered);
      Probe.recorder = recorder;
      Probe.site = site;
    }
  }
}
