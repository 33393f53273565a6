package taba.grader.engine.recorder;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.GivenObject;
import taba.grader.engine.probe.PossibleClosure;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.probe.ProbeListener;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.probe.UnrecordedCall;
import taba.grader.engine.recording.DebugNames;
import taba.grader.engine.recording.Effects;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.HeapRecord;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.SiteTable;
import taba.schema.Schema;

/** Turns the probes of one run into a {@link Recording}. */
public final class RunRecorder implements ProbeListener {
  public static final int MAX_MEASURED_EVENTS = 600_000;
  private static final int MAX_TRACED_EVENTS = 20_000;
  private static final int USUAL_EVENTS_PER_NODE = 8;
  private static final int MAX_VALUE_WIDTH = 72;
  private static final int MAX_TUPLE = 8;

  private final RunInput given;
  private final InputNodes input;
  private final boolean showsValues;
  private final int capacity;
  private final EventLog events;
  private final AllocationTracker allocations = new AllocationTracker(this::now, this::isInput);
  private final @Nullable InputWatcher watcher;
  private final Map<Integer, Integer> newNodes = new HashMap<>();
  private final Map<Integer, Integer> libraryLoops = new HashMap<>();
  private final Set<Object> texts = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final Map<Integer, String> values = new HashMap<>();
  private final boolean[] passed;
  private final int[] toPass;
  private final RunningRoutines running = new RunningRoutines();
  private boolean complete = true;
  private @Nullable StepRecorder steps;

  /** The latest time that has been given out. The events before it must stay where they are. */
  private int latestTime;

  private RunRecorder(RunInput given, boolean showsValues, int capacity) {
    this.given = given;
    this.input = given.nodes();
    @Nullable Object[] original = given.original();
    this.watcher =
        original == null ? null : new InputWatcher(original, given.arguments(), allocations);
    input.tag();
    for (Object argument : given.arguments()) {
      if (argument instanceof String) {
        // A stream of its characters holds the array inside it.
        texts.add(argument);
        texts.addAll(Arrays.asList(ObjectFields.jdkReferences(argument)));
      }
    }
    this.showsValues = showsValues;
    this.capacity = capacity;
    this.passed = new boolean[input.layout().nodes().size()];
    this.events = new EventLog(USUAL_EVENTS_PER_NODE * (passed.length + 1));
    this.toPass = new int[input.layout().lanes().size()];
    for (int lane = 0; lane < toPass.length; lane++) {
      toPass[lane] = input.layout().lanes().get(lane).spine();
    }
  }

  public static RunRecorder measuring(RunInput input) {
    return new RunRecorder(input, false, MAX_MEASURED_EVENTS);
  }

  public static RunRecorder tracing(RunInput input, SiteTable sites) {
    RunRecorder recorder = new RunRecorder(input, true, MAX_TRACED_EVENTS);
    DebugNames names = sites.names();
    if (names != null) {
      recorder.steps =
          new StepRecorder(input, sites, names, recorder.events, recorder.allocations::number);
    }
    return recorder;
  }

  /** After the run, its steps. Null unless it was traced and is prepared for the stepper. */
  public StepRecorder.@Nullable RecordedSteps steps() {
    return steps == null ? null : steps.finish(complete);
  }

  /** The run is about to call this object. */
  public void startFrom(Object solution) {
    allocations.startFrom(solution);
  }

  /** Call this before the run ends: looking into a student's collection may run their code. */
  public Recording finish(SiteTable sites, @Nullable Object answer) {
    Probe.stopRecording();
    HeapRecord heap = allocations.finish(new ResultParts(answer, watcher != null));
    // The oldest part is often a nil() that is made elsewhere than the cells.
    int resultSite =
        allocations.site(
            heap.result()
                .nextSetBit(Math.max(0, heap.result().nextSetBit(0) + heap.result().length()) / 2));

    var effects =
        new Effects(watcher == null ? Map.of() : watcher.writes(), newNodes, libraryLoops);
    return new Recording(
        sites, input.layout(), events, heap, effects, resultSite, complete, values);
  }

  @Override
  public boolean showsValues() {
    return showsValues;
  }

  @Override
  public HeapListener allocations() {
    return watcher == null ? allocations : watcher;
  }

  private boolean isInput(Object object) {
    return (object instanceof TaggedObject node && input.number(node) != EventLog.NONE)
        || (watcher != null && watcher.isInput(object))
        || (!texts.isEmpty() && texts.contains(object));
  }

  private int now() {
    latestTime = events.size();
    return latestTime;
  }

  @Override
  public void enter(int routine, @Nullable Object receiver) {
    running.push(routine);
    int object = receiver == null ? EventLog.NONE : allocations.number(receiver);
    if (steps != null) {
      steps.enter(routine, receiver, object);
    }
    add(EventLog.ENTER, routine, object);
  }

  /** A helper that did nothing which the rules can see is left out, to save room. */
  @Override
  public void exit() {
    boolean recursive = running.pop();
    int last = events.size() - 1;
    if (last >= latestTime
        && events.kind(last) == EventLog.ENTER
        && events.detail(last) == EventLog.NONE
        && !recursive
        && !showsValues) {
      events.removeLast();
    } else {
      add(EventLog.EXIT, 0, EventLog.NONE);
      if (steps != null) {
        steps.exit(null);
      }
    }
  }

  @Override
  public void unwind(int routines, @Nullable Throwable thrown) {
    for (int i = 0; i < routines; i++) {
      running.pop();
      add(EventLog.EXIT, 0, EventLog.THROWN);
      if (showsValues && complete) {
        String name = thrown == null ? "an exception" : ValueFormatter.typeName(thrown.getClass());
        values.put(events.size() - 1, "throws " + name);
        if (steps != null) {
          steps.exit(name);
        }
      }
    }
  }

  @Override
  public void loop(int loop) {
    add(EventLog.LOOP, loop, EventLog.NONE);
    if (steps != null) {
      steps.loop(loop);
    }
  }

  @Override
  public void libraryLoop() {
    libraryLoops.merge(Probe.site, 1, Integer::sum);
  }

  /** An advance goes from one node of the input to another. A trace also shows the step to null. */
  @Override
  public void advance(TaggedObject from, @Nullable TaggedObject to) {
    int node = input.number(from);
    if (node == EventLog.NONE) {
      lookedUp(from.taba$tag());
      return;
    }
    int next = showsValues && to == null && input.isBeforeNull(node) ? node + 1 : input.number(to);
    if (!input.isWalkedTo(next)) {
      return;
    }
    add(EventLog.ADVANCE, node, next);
    if (steps != null) {
      steps.pass(from);
    }
    if (!passed[node]) {
      passed[node] = true;
      InputLayout.Node where = input.layout().nodes().get(node);
      if (where.onSpine() && --toPass[where.lane()] == 0) {
        add(EventLog.END_PASSED, where.lane(), allocations.count());
        allocations.snapshot();
      }
    }
  }

  @Override
  public void lookedUp(int index) {
    // The first few slots, such as the one of a cursor in an array, cannot make a step too long.
    if (index >= MAX_TUPLE && !showsValues) {
      add(EventLog.LOOKUP, index, EventLog.NONE);
    }
  }

  @Override
  public void made(Object object) {
    if (given.inPlace() && isNode(object) && allocations.find(object) == EventLog.NONE) {
      newNodes.merge(Probe.site, 1, Integer::sum);
    }
    int number = allocations.made(object);
    if (object instanceof PossibleClosure) {
      add(EventLog.MADE, number, EventLog.NONE);
    }
  }

  private static boolean isNode(Object object) {
    return object instanceof GivenObject
        && Schema.ofValue(object)
            .filter(schema -> schema.empty().filter(nil -> nil.isInstance(object)).isEmpty())
            .isPresent();
  }

  @Override
  public void read(Object object) {
    add(EventLog.READ, allocations.number(object), EventLog.NONE);
  }

  @Override
  public void arguments(@Nullable Object[] arguments) {
    int event = events.size() - 1;
    StringJoiner shown = new StringJoiner(", ");
    for (Object argument : arguments) {
      shown.add(show(argument));
    }
    values.put(event, shown.toString());
    if (steps != null) {
      steps.arguments(arguments);
    }
  }

  @Override
  public void variables(@Nullable Object[] variables, String[] names) {
    int event = events.size() - 1;
    StringJoiner shown = new StringJoiner(", ");
    for (int i = 0; i < variables.length; i++) {
      shown.add(
          (i >= names.length || names[i].isEmpty() ? "" : names[i] + " = ") + show(variables[i]));
    }
    values.put(event, shown.toString());
  }

  @Override
  public int eventCount() {
    return events.size();
  }

  @Override
  public void result(@Nullable Object result) {
    values.put(events.size() - 1, show(result));
    if (steps != null) {
      steps.result(result);
    }
  }

  @Override
  public void noResult() {
    if (steps != null) {
      steps.noResult();
    }
  }

  @Override
  public void variable(int number, @Nullable Object value) {
    if (steps != null) {
      steps.variable(number, value);
    }
  }

  @Override
  public void writing() {
    if (steps != null) {
      steps.write();
    }
  }

  private String show(@Nullable Object value) {
    return UnrecordedCall.get(
        () -> ValueFormatter.show(value, MAX_VALUE_WIDTH, allocations::number), "?");
  }

  private void add(int kind, int subject, int detail) {
    if (events.size() < capacity) {
      events.add(kind, Probe.site, subject, detail);
    } else {
      complete = false;
      Probe.stopRecording();
    }
  }
}
