package taba.grader.engine.probe;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.SiteTable;
import taba.grader.model.RunLimits;

/** The entry points that instrumented code calls. Without a recorder they only count. */
@SuppressWarnings("StaticAssignmentOfThrowable") // The stop is thrown again if it is caught.
public final class Probe {
  /** The student's site that was reached last. Instrumented code sets it before each call. */
  public static int site;

  /** The student's current line. Only code that is prepared for the stepper sets it. */
  public static int line;

  /** Whether routines should pass their arguments to {@link #arguments}. */
  public static boolean tracing;

  static @Nullable ProbeListener recorder;

  private static final int[] callers = new int[RunLimits.MAX_DEPTH];
  private static int depth;
  private static int maxDepth = callers.length;
  private static long stepsLeft = Long.MAX_VALUE;
  private static long stepsAllowed;
  private static long stepsTaken;
  private static long bytesLeft = Long.MAX_VALUE;
  private static @Nullable RunAbortedError stop;

  private static boolean stackSuspect;

  private Probe() {}

  /** An overflow of the JVM's own stack can leave a JDK class half initialized. */
  public static boolean stackMayHaveOverflowed() {
    return stackSuspect;
  }

  /** For library code that catches every Throwable, so that an overflow would go unseen. */
  static void suspectStack() {
    stackSuspect = true;
  }

  /** The steps of all runs so far. A run that was stopped counts with all that it was allowed. */
  public static long stepsTaken() {
    return stepsTaken;
  }

  /** Starts a run of student code. */
  public static void begin(RunLimits limits, @Nullable ProbeListener into) {
    site = SiteTable.OUTSIDE;
    depth = 0;
    maxDepth = limits.depth();
    stepsAllowed = limits.steps();
    stepsLeft = stepsAllowed;
    bytesLeft = (long) limits.megabytesInACall() << 20;
    stop = null;
    recorder = into;
    tracing = into != null && into.showsValues();
    JdkSubstitutes.reset();
  }

  /** Reports no more of the current run, which goes on being counted. */
  public static void stopRecording() {
    recorder = null;
    tracing = false;
  }

  /** Ends the run, and gives the stop that it met even if the student's code went on. */
  public static @Nullable RunAbortedError end(@Nullable Throwable thrown) {
    if (thrown != null) {
      caught(thrown, -1);
    }
    depth = 0;
    maxDepth = callers.length;
    stepsTaken += Math.max(0, stepsAllowed - Math.max(0, stepsLeft));
    stepsLeft = Long.MAX_VALUE;
    bytesLeft = Long.MAX_VALUE;
    stopRecording();
    return stop;
  }

  /** A routine is entered. It hands the result back to {@link #exit} and {@link #caught}. */
  public static int enter(int routine) {
    return enter(routine, null);
  }

  /** A routine is entered that applies the receiver, if there is one. */
  public static int enter(int routine, @Nullable Object receiver) {
    if (--stepsLeft < 0) {
      throw halt(RunAbortedError.Reason.STEPS, "");
    }
    if (depth >= maxDepth) {
      throw halt(RunAbortedError.Reason.DEPTH, "");
    }
    callers[depth] = site;
    if (recorder != null) {
      recorder.enter(routine, receiver);
    }
    return depth++;
  }

  public static void arguments(@Nullable Object[] values) {
    if (recorder != null) {
      recorder.arguments(values);
    }
  }

  public static void exit(int entered) {
    leave(entered);
    if (tracing && recorder != null) {
      recorder.noResult();
    }
  }

  private static void leave(int entered) {
    if (recorder != null) {
      recorder.unwind(depth - entered - 1, null);
      recorder.exit();
    }
    depth = entered;
    site = callers[entered];
  }

  public static void exit(@Nullable Object result, int entered) {
    leave(entered);
    if (tracing && recorder != null) {
      recorder.result(result);
    }
  }

  public static void exit(boolean result, int entered) {
    exit((Object) result, entered);
  }

  public static void exit(int result, int entered) {
    exit(tracing ? (Object) result : null, entered);
  }

  public static void exit(long result, int entered) {
    exit(tracing ? (Object) result : null, entered);
  }

  public static void exit(double result, int entered) {
    exit(tracing ? (Object) result : null, entered);
  }

  /** For the stepper: the variable with this number is about to be given the value. */
  public static void variable(@Nullable Object value, int number) {
    if (tracing && recorder != null) {
      recorder.variable(number, value);
    }
  }

  public static void variable(int value, int number) {
    if (tracing) {
      variable((Object) value, number);
    }
  }

  public static void variable(long value, int number) {
    if (tracing) {
      variable((Object) value, number);
    }
  }

  public static void variable(float value, int number) {
    if (tracing) {
      variable((Object) value, number);
    }
  }

  public static void variable(double value, int number) {
    if (tracing) {
      variable((Object) value, number);
    }
  }

  private static void writing() {
    if (tracing && recorder != null) {
      recorder.writing();
    }
  }

  /** In a traced run, the variables of the loop whose head was just reached, and their names. */
  public static void variables(@Nullable Object[] values, String names) {
    if (recorder != null) {
      recorder.variables(values, names.split(",", -1));
    }
  }

  /** How far the recording of the current run has got. */
  public static int eventsRecorded() {
    return recorder == null ? Integer.MAX_VALUE : recorder.eventCount();
  }

  /** A handler starts, so every routine entered since its own has been left. */
  public static void caught(Throwable thrown, int entered) {
    if (thrown instanceof StackOverflowError) {
      stackSuspect = true;
      note(RunAbortedError.Reason.DEPTH, "");
    } else if (thrown instanceof OutOfMemoryError) {
      note(RunAbortedError.Reason.MEMORY, "");
    }
    if (recorder != null && stop == null) {
      recorder.unwind(depth - entered - 1, thrown);
    }
    depth = entered + 1;
  }

  public static void loop(int loop) {
    if (--stepsLeft < 0) {
      throw halt(RunAbortedError.Reason.STEPS, "");
    }
    if (recorder != null) {
      recorder.loop(loop);
    }
  }

  /** A field of the given object {@code from} has been read, and holds {@code to}. */
  public static void advance(TaggedObject from, @Nullable TaggedObject to) {
    if (recorder != null) {
      recorder.advance(from, to);
    }
  }

  /** All the fields of this object are about to be read, if it is a given one. */
  public static void opened(@Nullable Object object) {
    if (recorder != null && object instanceof GivenObject node) {
      for (Object field : node.taba$fields()) {
        if (field instanceof GivenObject child) {
          advance(node, child);
        }
      }
    }
  }

  /** Student code is about to run a stream or a forEach. */
  public static void libraryLoop() {
    if (recorder != null) {
      recorder.libraryLoop();
    }
  }

  /** An instrumented constructor ends, or an array is made. */
  public static void made(Object object) {
    if (recorder != null) {
      recorder.made(object);
    }
  }

  /** Object.clone has made a copy without running a constructor. */
  public static void cloned(@Nullable Object copy) {
    if (copy instanceof TaggedObject) {
      made(copy);
    } else {
      obtained(copy);
    }
  }

  /** For {@link TaggedObject#taba$fields}: a class's own fields, then those that it inherits. */
  public static Object[] join(Object[] own, Object[] inherited) {
    Object[] all = Arrays.copyOf(own, own.length + inherited.length);
    System.arraycopy(inherited, 0, all, own.length, inherited.length);
    return all;
  }

  /** The JDK hands an object to student code. */
  public static void obtained(@Nullable Object object) {
    if (object != null) {
      LibraryCost.obtained(object);
      if (recorder != null) {
        recorder.allocations().obtained(object);
      }
    }
  }

  /** Student code is about to give this object to a JDK method, which may write to it. */
  public static void lent(@Nullable Object object) {
    writing();
    if (recorder != null && object != null) {
      recorder.allocations().touched(object);
    }
  }

  /** Student code is about to call a JDK method of this object. */
  public static void touched(@Nullable Object object) {
    LibraryCost.touched();
    writing();
    if (recorder != null && object != null) {
      recorder.allocations().touched(object);
    }
  }

  public static void stored(@Nullable Object array, int index) {
    writing();
    if (recorder != null && array != null) {
      recorder.allocations().stored(array, index, 1);
    }
  }

  /** A value is about to be put in a field of this object, unless it is the one being made. */
  @SuppressWarnings("ReferenceEquality") // An equal object is another one.
  public static void assigned(@Nullable Object object, @Nullable Object beingMade) {
    if (object == beingMade) {
      return;
    }
    writing();
    if (recorder != null && object instanceof TaggedObject) {
      recorder.allocations().assigned(object);
    }
  }

  /** A static field is about to be given this value, or a primitive one if it is null. */
  public static void staticWritten(@Nullable Object value, String field) {
    if (recorder != null) {
      recorder.allocations().filled(field, 1, value);
    }
  }

  public static void staticRead(@Nullable Object value, String field) {
    if (recorder != null && value != null) {
      recorder.allocations().staticRead(field, value);
    }
  }

  /** A method starts that has enough variables to serve as an array. */
  public static void manyVariables(String method, int count) {
    if (recorder != null) {
      recorder.allocations().filled(method, count, null);
    }
  }

  /** An array is about to be read at this index, or a JDK object to be asked about it. */
  public static void lookedUp(int index) {
    if (recorder != null) {
      recorder.lookedUp(index);
    }
  }

  /** A reference is about to be read from a field of this object. */
  public static void read(@Nullable Object object) {
    if (recorder != null && object instanceof PossibleClosure) {
      recorder.read(object);
    }
  }

  @SuppressWarnings("DoNotCallSuggester") // Only instrumented code calls it.
  public static void forbidden(String what) {
    throw halt(RunAbortedError.Reason.FORBIDDEN, what);
  }

  /** Counts work and memory of the JDK's against the limits. */
  static void charge(long steps, long bytes) {
    stepsLeft -= steps;
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw halt(RunAbortedError.Reason.ALLOCATION, "");
    } else if (stepsLeft < 0) {
      throw halt(RunAbortedError.Reason.STEPS, "");
    }
  }

  private static RunAbortedError halt(RunAbortedError.Reason reason, String what) {
    note(reason, what);
    return Objects.requireNonNull(stop);
  }

  /** The first stop stands, and since no steps are left every later probe throws it again. */
  private static void note(RunAbortedError.Reason reason, String what) {
    if (stop == null) {
      stop = new RunAbortedError(reason, what, site);
    }
    stepsLeft = -1;
  }
}
