package taba.grader.engine.recorder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.RunAbortedError;
import taba.grader.engine.probe.UnrecordedCall;
import taba.grader.engine.recorder.StepScopes.VariableScope;
import taba.grader.engine.recording.DebugNames;
import taba.grader.engine.recording.DebugNames.NamedVariable;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.recording.SiteTable;
import taba.grader.model.SourceLocation;
import taba.grader.model.Trace;

/**
 * Records a traced run for the stepper, as {@link StepEntries}. Here a step is a call, a return, a
 * throw, an assignment, a visible write, or an arrival at the top of a loop. Constructors and the
 * API's methods, other than a fold, take no step.
 */
public final class StepRecorder {
  /** Leaves room for the entries that are added after the run. */
  private static final int MAX_LENGTH = Trace.StepLog.MAX_LENGTH - 1_500;

  private static final int NO_WRITE = -1;
  private static final List<NamedVariable> OF_A_FOLD =
      List.of(
          NamedVariable.of("list", 'L'),
          NamedVariable.of("initial", 'L'),
          NamedVariable.of("function", 'L'));

  /**
   * The steps of a run.
   *
   * @param entries each followed by a comma
   * @param times for each step, how many events the run's recording had by then
   * @param lines the lines that the steps are on
   * @param cut whether the run went on after the last step
   */
  public record RecordedSteps(
      String entries, List<Integer> times, List<SourceLocation> lines, boolean cut) {}

  /** A running routine. It has a scope if it is shown. */
  private record OpenCall(Routine routine, @Nullable VariableScope scope, int callerLine) {}

  private final SiteTable sites;
  private final DebugNames names;
  private final EventLog events;
  private final StepEntries log = new StepEntries();
  private final StepCells cells;
  private final StepScopes scopes;
  private final VariableScope statics;
  private final Deque<OpenCall> running = new ArrayDeque<>();
  private final Deque<OpenCall> shown = new ArrayDeque<>();
  private final List<Integer> times = new ArrayList<>();
  private final Set<SourceLocation> lines = new LinkedHashSet<>();
  private final BitSet passed = new BitSet();
  private final BitSet sitesLogged = new BitSet();

  /** The length of the log after its last step. */
  private int complete;

  private boolean cut;
  private boolean written;

  /** The line of a write that has not been logged. A probe reports a write before it happens. */
  private int writeLine = NO_WRITE;

  /** The object of the method that is being entered. */
  private @Nullable Object receiver;

  /** Whether the innermost call that is shown has returned, and its step waits for the result. */
  private boolean returned;

  private int returnLine;

  StepRecorder(
      RunInput input,
      SiteTable sites,
      DebugNames names,
      EventLog events,
      ToIntFunction<Object> objects) {
    this.sites = sites;
    this.names = names;
    this.events = events;
    this.cells = new StepCells(input, log);
    this.scopes = new StepScopes(log, cells, names, objects);
    this.statics = scopes.open("static fields", new SourceLocation("", 0), EventLog.NONE);
    cells.update();
  }

  /** Comes before the event is recorded. The object is the receiver's number. */
  void enter(int site, @Nullable Object applied, int object) {
    if (cut) {
      return;
    }
    Routine routine = sites.get(site).routine();
    Routine.Kind kind = routine.kind();
    boolean withinApi = !running.isEmpty() && running.getFirst().routine().kind().isApi();
    boolean closure = kind == Routine.Kind.CLOSURE;
    if (!closure && kind != Routine.Kind.METHOD && (withinApi || !kind.isFold())) {
      OpenCall caller = running.peek();
      if (kind == Routine.Kind.CONSTRUCTOR
          || (caller != null && caller.routine().kind() == Routine.Kind.CONSTRUCTOR)) {
        logSite();
      }
      running.push(new OpenCall(routine, null, Probe.line));
      return;
    }
    settleWrite();
    String title = closure ? StepScopes.lambdaName(routine.place()) : routine.name();
    SourceLocation place = kind.isFold() ? new SourceLocation("", 0) : routine.place();
    OpenCall call = new OpenCall(routine, scopes.open(title, place, object), Probe.line);
    running.push(call);
    shown.push(call);
    receiver = closure ? applied : receiver;
    Probe.line = place.line();
  }

  void arguments(@Nullable Object[] arguments) {
    OpenCall call = running.peek();
    VariableScope scope = cut || call == null ? null : call.scope();
    if (call == null || scope == null) {
      return;
    }
    List<NamedVariable> named =
        call.routine().kind().isFold() ? OF_A_FOLD : names.parameters(call.routine());
    for (int i = 0; i < arguments.length; i++) {
      scope.set(i < named.size() ? named.get(i) : NamedVariable.of("var" + i, 'L'), arguments[i]);
    }
    if (receiver != null) {
      scope.setReceiver(receiver);
      receiver = null;
    }
    step("call", Probe.line, () -> List.of(call.callerLine(), arguments.length));
  }

  void variable(int number, @Nullable Object value) {
    if (cut) {
      return;
    }
    NamedVariable variable = names.variable(number);
    if (variable.name().equals(DebugNames.THIS)) {
      receiver = value;
      return;
    }
    settleWrite();
    VariableScope scope = variable.isStatic() ? statics : innermost();
    if (scope != null) {
      scope.set(variable, typed(value, variable.type()));
      step("assign", Probe.line, () -> List.of(variable.name()));
    }
  }

  /** The JVM keeps booleans and characters as ints. */
  private static @Nullable Object typed(@Nullable Object value, char type) {
    if (value instanceof Integer number && type == 'Z') {
      return number != 0;
    } else if (value instanceof Integer number && type == 'C') {
      return (char) number.intValue();
    }
    return value;
  }

  void loop(int site) {
    if (!cut && !sites.get(site).routine().kind().isApi()) {
      settleWrite();
      step("loop", Probe.line, List::of);
    }
  }

  void pass(Object node) {
    if (!cut && cells.ofNode(node) != StepCells.NONE) {
      passed.set(cells.ofNode(node));
    }
  }

  void write() {
    if (!cut) {
      settleWrite();
      logSite();
      written = true;
      writeLine = Probe.line;
    }
  }

  /** Comes after the event is recorded. An exception is given by its name. */
  void exit(@Nullable String thrown) {
    OpenCall call = cut ? null : running.poll();
    if (call == null) {
      return;
    }
    int line = Probe.line;
    if (call.scope() != null) {
      settleWrite();
      if (thrown != null) {
        step("throw", line, () -> List.of(scopes.text(thrown)));
        shown.pop();
      } else {
        returnLine = line;
        returned = true;
      }
    }
    // A lambda's body has no frame of its own: its line is that of the closure.
    Probe.line = call.routine().kind() == Routine.Kind.LAMBDA_BODY ? line : call.callerLine();
  }

  void result(@Nullable Object result) {
    if (returned) {
      returned = false;
      step("return", returnLine, () -> List.of(scopes.value(result)));
      shown.pop();
    }
  }

  /** Comes after the exit of a method that has no result. */
  void noResult() {
    if (returned) {
      returned = false;
      step("return", returnLine, () -> List.of(-1));
      shown.pop();
    }
  }

  /** A report may blame a line that stores something and yet takes no step. */
  private void logSite() {
    if (!sitesLogged.get(Probe.site)) {
      sitesLogged.set(Probe.site);
      SourceLocation place = sites.get(Probe.site).place();
      log.add("site", place.file() + ":" + place.line());
    }
  }

  private void settleWrite() {
    int line = writeLine;
    writeLine = NO_WRITE;
    if (line != NO_WRITE) {
      step("change", line, List::of);
    }
  }

  /** Null if the run entered no method that is shown. */
  @Nullable RecordedSteps finish(boolean recordedToTheEnd) {
    cut |= !recordedToTheEnd;
    step("stop", Probe.line, List::of);
    return times.isEmpty()
        ? null
        : new RecordedSteps(log.upTo(complete), times, List.copyOf(lines), cut);
  }

  private @Nullable VariableScope innermost() {
    return shown.isEmpty() ? null : shown.getFirst().scope();
  }

  private void step(String kind, int line, Supplier<List<Object>> details) {
    VariableScope scope = innermost();
    if (cut || scope == null) {
      return;
    }
    int current = Probe.line;
    try {
      // Showing a value can run the student's code, as in a view of their own collection.
      cut = !UnrecordedCall.get(() -> log(kind, scope, line, details), false);
    } catch (RunAbortedError limit) {
      // The run's next probe throws it again.
      cut = true;
    }
    Probe.line = current;
  }

  /** Tells whether there was room. */
  private boolean log(String kind, VariableScope scope, int line, Supplier<List<Object>> details) {
    int before = log.length();
    scope.reach(line);
    if (written) {
      scopes.forget();
      cells.update();
    }
    for (OpenCall call : shown) {
      VariableScope frame = call.scope();
      if (frame != null && (written || frame.number == scope.number)) {
        scopes.update(frame);
      }
    }
    scopes.update(statics);
    List<Object> entry = new ArrayList<>(List.of("step", kind, scope.number, line));
    entry.addAll(details.get());
    scopes.updateClosures();
    if (kind.equals("change") && log.length() == before) {
      return true;
    }
    for (int cell = passed.nextSetBit(0); cell >= 0; cell = passed.nextSetBit(cell + 1)) {
      log.add("pass", cell);
    }
    passed.clear();
    log.add(entry.toArray());
    if (log.length() > MAX_LENGTH) {
      return false;
    }
    complete = log.length();
    times.add(events.size());
    addLines(line);
    return true;
  }

  /** The line of the innermost call, and the one on which its caller waits. */
  private void addLines(int line) {
    int at = line;
    int left = 2;
    for (OpenCall call : shown) {
      if (left-- == 0) {
        break;
      }
      if (at > 0 && !call.routine().kind().isApi()) {
        lines.add(new SourceLocation(call.routine().place().file(), at));
      }
      at = call.callerLine();
    }
  }
}
