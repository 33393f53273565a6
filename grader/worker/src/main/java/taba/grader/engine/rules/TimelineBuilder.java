package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.SiteTable;

/**
 * Replays the events of a run and finds its calls. It keeps the path of running routines, and a
 * call is a routine that is entered while it is on that path, or a loop that comes round again.
 *
 * <pre>{@code
 * int length(ConsList<?> vs) {
 *   if (vs.isEmpty()) return 0;
 *   int rest = length(vs.tail());
 *   return rest + 1;
 * }
 * }</pre>
 *
 * For {@code length([a, b])}, where every trip counts as it does in {@link Timeline#exact}:
 *
 * <pre>
 * event                  step  what this class makes of it
 * ENTER length            0    the first entry, which is no call
 * ADVANCE a               0
 * ENTER length            1    a call, since length is on the path
 * ADVANCE b, END_PASSED   1
 * ENTER length            2    a call
 * EXIT                    3    the return of step 2
 * EXIT                    4    the return of step 1
 * EXIT                    4
 * </pre>
 *
 * A cycle through several routines counts once a trip. For the calls that do not show on the path,
 * see {@link #enclosingCall}, {@link #countLibraryLoop}, {@link #REPEATS_PER_RESULT_OBJECT} and
 * {@link StepWork}.
 */
final class TimelineBuilder {
  /**
   * Applying a chain of closures a second time costs a call for each link, once the step's free
   * trips are used up. But work that builds the result is not wasted, so this many such calls are
   * forgiven for each object of the result. A solution of {@code prefixes} applies its chain once
   * for each prefix and makes a cell with each link, which is free. Looking things up in {@code at
   * = i -> i == k ? v : old.apply(i)} makes nothing, and costs n² calls.
   */
  private static final int REPEATS_PER_RESULT_OBJECT = 3;

  /** Stands in on a path whose trips are not counted. */
  private static final Cycle UNCOUNTED = new Cycle(0);

  private final Recording recording;
  private final EventLog events;
  private final StepSegmenter steps;
  private final ContinuationClassifier continuations;
  private final ClosureRoles roles;
  private final @Nullable ClosureState[] closures;
  private final List<Step> repeatedApplications = new ArrayList<>();

  private final List<Step> excessWork = new ArrayList<>();
  private final StepWork work;

  /** For each event, how many objects of the result were made just before it. */
  private final int[] resultMade;

  private CallFrame frame;

  /** The latest event up to which the run has advanced an input or added to the result. */
  private int progressAt;

  /** A deferred call that handed back a closure at once. It returns when that closure does. */
  private @Nullable Step unreturned;

  TimelineBuilder(Recording recording, BitSet shortTrips, boolean trampolines) {
    this.recording = recording;
    this.events = recording.events();
    this.steps = new StepSegmenter(recording.layout().nodes().size(), shortTrips);
    this.work = new StepWork(steps);
    this.roles = new ClosureRoles(recording.heap());
    this.continuations = new ContinuationClassifier(steps, roles, trampolines);
    this.closures = new ClosureState[recording.heap().count()];
    this.frame = new CallFrame(null, recording.routine(SiteTable.OUTSIDE), 0);
    this.resultMade = new int[events.size() + 1];
    BitSet result = recording.heap().result();
    for (int object = result.nextSetBit(0); object >= 0; object = result.nextSetBit(object + 1)) {
      resultMade[recording.heap().madeAt()[object]]++;
    }
  }

  Timeline build() {
    for (int event = 0; event < events.size(); event++) {
      for (int made = 0; made < resultMade[event]; made++) {
        progressAt = event;
        charge(work.makeResult(), event);
      }
      switch (events.kind(event)) {
        case EventLog.ENTER -> enter(event);
        case EventLog.EXIT -> exit(event);
        case EventLog.LOOP -> loop(event);
        case EventLog.ADVANCE -> advance(event);
        case EventLog.MADE -> continuations.made(closure(events.subject(event)), frame);
        case EventLog.READ -> roles.fieldRead(closure(events.subject(event)));
        case EventLog.LOOKUP -> charge(work.lookUp(events.subject(event)), event);
        default -> {}
      }
    }
    int repeats = repeatedApplications.size();
    int free = REPEATS_PER_RESULT_OBJECT * recording.heap().result().cardinality();
    excessWork.addAll(repeatedApplications.subList(Math.min(repeats, free), repeats));
    return new Timeline(
        recording,
        steps.finish(),
        excessWork,
        continuations.longestChain(),
        continuations.continuations(),
        roles.functions(),
        roles.data());
  }

  BitSet tripsOfShortCycles() {
    return steps.tripsOfShortCycles();
  }

  private ClosureState closure(int number) {
    ClosureState closure = closures[number];
    if (closure == null) {
      closure = new ClosureState(number);
      closures[number] = closure;
    }
    return closure;
  }

  private void charge(boolean costsACall, int event) {
    if (costsACall) {
      excessWork.add(new Step(Step.Trigger.UNROLLED, steps.current().index, event, 0, null));
    }
  }

  private void advance(int event) {
    progressAt = event;
    steps.advance(events.subject(event), event);
  }

  private void enter(int event) {
    int routine = events.subject(event);
    CallFrame caller = frame;
    boolean tail =
        !caller.routine.kind().isApi()
            && recording.sites().get(events.site(event)).use() == ProbeSite.Use.TAIL_CALL;
    frame = new CallFrame(caller, recording.routine(routine), caller.waiting + (tail ? 0 : 1));
    boolean applies = events.detail(event) != EventLog.NONE;
    boolean repeated = applies && apply(caller, event);

    CallPath seen = CallPath.find(frame.path, routine);
    CallPath enclosing = seen == null && !applies ? enclosingCall(caller, routine) : null;
    if (seen != null) {
      // The cycle is erased from the path, so that f → g → f counts once a trip.
      frame.path = new CallPath(routine, seen.cycle(), frame.waiting, seen.outer());
      recurse(seen.cycle(), event, seen.waiting() == frame.waiting);
    } else if (enclosing != null) {
      frame.deferred = true;
      frame.path = new CallPath(routine, enclosing.cycle(), frame.waiting, frame.path);
      recurse(enclosing.cycle().deferred(steps.current().index), event, true);
    } else {
      if (repeated && !steps.takeFreeTrip()) {
        repeatedApplications.add(
            new Step(Step.Trigger.RECURSION, steps.current().index, event, routine, null));
      }
      frame.path =
          new CallPath(routine, new Cycle(steps.current().index), frame.waiting, frame.path);
    }
    if (applies && frame.application != null && frame.application.continuation) {
      work.allowFor(frame.application.closure, repeated);
    }
    // A repeated application is counted above.
    charge(work.enter(routine) && !repeated, event);
  }

  private void recurse(Cycle cycle, int event, boolean tail) {
    Step call = steps.trip(cycle, Step.Trigger.RECURSION, event, events.subject(event));
    if (call != null) {
      call.tail = tail;
      frame.opened = call;
    }
  }

  /** Applies a closure, and tells whether it is a link of a chain that is being walked again. */
  private boolean apply(CallFrame caller, int event) {
    int method = events.subject(event);
    ClosureState closure = closure(events.detail(event));
    CallPath link = CallPath.find(frame.closureMethods, method);
    boolean repeated = link != null && closure.methodsRun.contains(method);
    frame.closureMethods =
        link != null ? link : new CallPath(method, UNCOUNTED, 0, frame.closureMethods);
    countLibraryLoop(caller, closure, event);
    continuations.apply(closure, frame, method, event, link != null);
    if (unreturned == steps.current() && closure.madeIn() == steps.current().index) {
      frame.opened = unreturned;
      unreturned = null;
    }
    return repeated;
  }

  /**
   * The earlier call of this method, if a closure written in it is calling it again and no loop or
   * recursion has counted that trip. So {@code () -> walk(vs.tail())} is one call of walk, whether
   * it is run at once, after walk has returned, or by a trampoline.
   */
  private @Nullable CallPath enclosingCall(CallFrame caller, int method) {
    var creation = caller.application == null ? null : caller.application.closure.creation;
    if (creation == null || steps.hasTripAfter(creation.enclosingStep())) {
      return null;
    }
    CallPath call = creation.enclosingCall();
    return call != null && call.site() == method ? call : null;
  }

  /** A library call that applies one closure again and again is a loop, as in a stream. */
  private void countLibraryLoop(CallFrame caller, ClosureState closure, int event) {
    if (caller.routine.kind().isFold()) {
      roles.iterated(closure);
      return;
    }
    Cycle library = caller.library;
    if (library == null || caller.librarySite != events.site(event)) {
      library = new Cycle(steps.current().index);
      caller.library = library;
      caller.librarySite = events.site(event);
    }
    closure.repeats = closure.library == library ? closure.repeats + 1 : 0;
    closure.library = library;
    if (closure.repeats > 0) {
      roles.iterated(closure);
    }
    if (closure.repeats > library.trips) {
      steps.trip(library, Step.Trigger.ITERATION, event, events.site(event));
    }
  }

  private void exit(int event) {
    CallFrame left = frame;
    if (left.caller == null) {
      return;
    }
    frame = left.caller;
    left.exited = true;
    if (left.application != null && left.application.frame == left) {
      roles.finished(left.application, progressAt > left.application.event);
      continuations.finish(left.application);
      if (left.application.continuation) {
        work.allowFor(left.application.closure, false);
      }
    }
    Step opened = left.opened;
    if (opened == null) {
      return;
    }
    if (left.deferred && opened == steps.current()) {
      unreturned = opened;
    } else if (opened.trigger == Step.Trigger.RECURSION) {
      steps.returnFrom(opened, event);
    } else {
      steps.leave(opened);
    }
  }

  private void loop(int event) {
    int site = events.subject(event);
    frame.library = null;
    CallPath seen = CallPath.find(frame.loops, site);
    if (seen == null) {
      frame.loops = new CallPath(site, new Cycle(steps.current().index), 0, frame.loops);
    } else {
      frame.loops = seen;
      steps.trip(seen.cycle(), Step.Trigger.ITERATION, event, site);
    }
  }
}
