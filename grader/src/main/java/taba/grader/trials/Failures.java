package taba.grader.trials;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.instrument.ClassOutline;
import taba.grader.model.GraderFault;
import taba.grader.model.Limits;
import taba.grader.model.Place;
import taba.grader.probe.MatchException;
import taba.grader.probe.Probe;
import taba.grader.probe.Stop;
import taba.grader.probe.Tagged;
import taba.grader.probe.Values;
import taba.grader.recording.Sites;
import taba.grader.trials.Outcome.Unloadable;

/** Turns a stop or an exception into an {@link Outcome}. */
final class Failures {
  private static final int MESSAGE_WIDTH = 300;

  private final Program program;
  private final Limits limits;

  Failures(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
  }

  /** Null if there was neither. The site is the student's last, for want of a stack trace. */
  @Nullable Outcome of(
      @Nullable Stop stop, @Nullable Throwable thrown, int site, boolean starting) {
    if (stop != null) {
      return stopped(stop, starting);
    } else if (thrown == null) {
      return null;
    }
    // getMessage, getCause and getStackTrace may all be the student's.
    Probe.begin(limits.steps(), limits.depth(), null);
    Outcome outcome;
    Throwable again = null;
    try {
      outcome = describe(thrown, site, starting);
    } catch (Throwable e) {
      again = e;
      outcome = new Outcome.Thrown(name(thrown), at(site), starting, false);
    }
    Stop late = Probe.end(again);
    if (late != null) {
      return stopped(late, starting);
    }
    if (isRefusalOfOurs(thrown)) {
      throw new GraderFault("The instrumented code does not load: " + thrown, thrown);
    }
    return outcome;
  }

  boolean cameFromStudent(Throwable thrown) {
    return thrown instanceof Tagged || !places(thrown).isEmpty();
  }

  private boolean isRefusalOfOurs(Throwable thrown) {
    return thrown.getClass() == VerifyError.class && program.verifiesUninstrumented();
  }

  private Outcome stopped(Stop stop, boolean starting) {
    return new Outcome.Stopped(stop.reason(), stop.what(), at(stop.site()), starting);
  }

  private Outcome describe(Throwable outer, int site, boolean starting) {
    boolean wrapper =
        outer instanceof ExceptionInInitializerError
            || outer instanceof MatchException
            || outer.getClass().getName().equals("java.lang.MatchException");
    Throwable cause = wrapper ? outer.getCause() : null;
    Throwable thrown = cause == null ? outer : cause;
    List<Place> found = places(thrown);
    List<Place> places = found.isEmpty() ? at(site) : found;
    String message = message(thrown);
    if (thrown instanceof LinkageError && !(thrown instanceof Tagged)) {
      return unloadable(thrown, message, places);
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    boolean unsupported =
        thrown.getClass() == UnsupportedOperationException.class
            && trace.length > 0
            && program.outline(trace[0].getClassName()) != null;
    String exception = name(thrown) + (message.isEmpty() ? "" : ": " + message);
    return new Outcome.Thrown(exception, places, starting, unsupported);
  }

  private static Outcome unloadable(Throwable error, String message, List<Place> places) {
    if (error instanceof NoClassDefFoundError) {
      return new Unloadable(Unloadable.Kind.MISSING_CLASS, message.replace('/', '.'), places);
    }
    boolean missing = error instanceof NoSuchMethodError || error instanceof NoSuchFieldError;
    return missing
        ? new Unloadable(Unloadable.Kind.MISSING_MEMBER, message, places)
        : new Unloadable(Unloadable.Kind.DAMAGED, name(error) + ": " + message, places);
  }

  private static String name(Throwable thrown) {
    return Values.typeName(thrown.getClass());
  }

  /** The first line, without the JVM's remarks on which class loader holds what. */
  private static String message(Throwable thrown) {
    String message = thrown.getMessage();
    String line = message == null ? "" : message.lines().findFirst().orElse("");
    boolean ofLoaders = thrown instanceof ClassCastException || thrown instanceof LinkageError;
    int remark = ofLoaders ? line.indexOf(" (") : -1;
    String kept = Steady.text(remark < 0 ? line : line.substring(0, remark));
    return kept.length() > MESSAGE_WIDTH ? kept.substring(0, MESSAGE_WIDTH) + "…" : kept;
  }

  private List<Place> places(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      ClassOutline outline = program.outline(frame.getClassName());
      if (outline != null) {
        return List.of(new Place(outline.file(), Math.max(0, frame.getLineNumber())));
      }
    }
    return List.of();
  }

  private List<Place> at(int site) {
    return site == Sites.OUTSIDE ? List.of() : List.of(program.sites().get(site).place());
  }
}
