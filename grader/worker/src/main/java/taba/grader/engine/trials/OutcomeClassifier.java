package taba.grader.engine.trials;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.instrument.Instrumenter;
import taba.grader.engine.probe.MatchException;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.recorder.ValueFormatter;
import taba.grader.engine.recording.SiteTable;
import taba.grader.engine.sandbox.RefusedClassError;
import taba.grader.engine.trials.TrialOutcome.Unloadable;
import taba.grader.model.GraderFault;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.support.Texts;

/**
 * Turns a stop or an exception into a {@link TrialOutcome}, or into a {@link GraderFault} if the
 * instrumenter is to blame.
 */
final class OutcomeClassifier {
  private static final int MAX_MESSAGE_LENGTH = 300;

  private final InstrumentedSubmission program;
  private final RunLimits limits;

  OutcomeClassifier(InstrumentedSubmission program, RunLimits limits) {
    this.program = program;
    this.limits = limits;
  }

  /** Null if there was neither. The site is the student's last, for want of a stack trace. */
  @Nullable TrialOutcome of(
      @Nullable RunAbortedError stop, @Nullable Throwable thrown, int site, boolean starting) {
    // The student's code may have caught the error that a failure to instrument causes.
    program.checkInstrumenter();
    if (stop != null) {
      return stopped(stop, starting);
    } else if (thrown == null) {
      return null;
    }
    // getMessage, getCause and getStackTrace may all be the student's.
    Probe.begin(limits, null);
    TrialOutcome outcome;
    Throwable again = null;
    try {
      outcome = describe(thrown, site, starting);
    } catch (Throwable e) {
      again = e;
      outcome = new TrialOutcome.Thrown(name(thrown), at(site), starting, false);
    }
    RunAbortedError late = Probe.end(again);
    if (late != null) {
      return stopped(late, starting);
    }
    if (isInstrumentersFault(thrown)) {
      throw new GraderFault("The instrumented code does not load: " + thrown, thrown);
    }
    return outcome;
  }

  boolean cameFromStudent(Throwable thrown) {
    return thrown instanceof TaggedObject || !places(thrown).isEmpty();
  }

  private boolean isInstrumentersFault(Throwable thrown) {
    return (thrown.getClass() == VerifyError.class || thrown.getClass() == ClassFormatError.class)
        && program.instrumenterBrokeAClass();
  }

  private TrialOutcome stopped(RunAbortedError stop, boolean starting) {
    if (stop.what().startsWith(Instrumenter.TOO_LARGE)) {
      String method = stop.what().substring(Instrumenter.TOO_LARGE.length());
      throw new GraderFault(
          "The method "
              + method
              + " is too large to be measured: with the grader's probes it would exceed the JVM's limit of 64 KB. Split it into smaller methods.");
    }
    return new TrialOutcome.Stopped(stop.reason(), stop.what(), at(stop.site()), starting);
  }

  private TrialOutcome describe(Throwable outer, int site, boolean starting) {
    boolean wrapper =
        outer instanceof ExceptionInInitializerError
            || outer instanceof MatchException
            || outer.getClass().getName().equals("java.lang.MatchException");
    Throwable cause = wrapper ? outer.getCause() : null;
    Throwable thrown = cause == null ? outer : cause;
    List<SourceLocation> found = places(thrown);
    List<SourceLocation> places = found.isEmpty() ? at(site) : found;
    String message = message(thrown);
    if (thrown instanceof LinkageError && !(thrown instanceof TaggedObject)) {
      return unloadable(thrown, message, places);
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    boolean unsupported =
        thrown.getClass() == UnsupportedOperationException.class
            && trace.length > 0
            && program.outline(trace[0].getClassName()) != null;
    String exception = name(thrown) + (message.isEmpty() ? "" : ": " + message);
    return new TrialOutcome.Thrown(exception, places, starting, unsupported);
  }

  private static TrialOutcome unloadable(
      Throwable error, String message, List<SourceLocation> places) {
    if (error instanceof NoClassDefFoundError) {
      return new Unloadable(Unloadable.Defect.MISSING_CLASS, message.replace('/', '.'), places);
    }
    if (error instanceof RefusedClassError) {
      return new Unloadable(Unloadable.Defect.DAMAGED, message, places);
    }
    boolean missing = error instanceof NoSuchMethodError || error instanceof NoSuchFieldError;
    return missing
        ? new Unloadable(Unloadable.Defect.MISSING_MEMBER, message, places)
        : new Unloadable(Unloadable.Defect.DAMAGED, name(error) + ": " + message, places);
  }

  private static String name(Throwable thrown) {
    return ValueFormatter.typeName(thrown.getClass());
  }

  /** The first line, without the JVM's remarks on which class loader holds what. */
  private static String message(Throwable thrown) {
    String message = thrown.getMessage();
    String line = message == null ? "" : message.lines().findFirst().orElse("");
    boolean ofLoaders = thrown instanceof ClassCastException || thrown instanceof LinkageError;
    int remark = ofLoaders ? line.indexOf(" (") : -1;
    String kept = IdentityHashScrubber.text(remark < 0 ? line : line.substring(0, remark));
    return Texts.shortened(kept, MAX_MESSAGE_LENGTH);
  }

  private List<SourceLocation> places(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      ClassOutline outline = program.outline(frame.getClassName());
      if (outline != null) {
        return List.of(new SourceLocation(outline.file(), Math.max(0, frame.getLineNumber())));
      }
    }
    return List.of();
  }

  private List<SourceLocation> at(int site) {
    return site == SiteTable.OUTSIDE ? List.of() : List.of(program.sites().get(site).place());
  }
}
