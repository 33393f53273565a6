package taba.grader.engine.rules;

import java.util.BitSet;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.SiteTable;

/** Walks the events of a run once, keeping its call paths, to find each trip round a cycle. */
final class TimelineBuilder {
  private final Recording recording;
  private final EventLog events;
  private final StepSegmenter clock;
  private final ContinuationClassifier closures;
  private CallFrame frame;

  TimelineBuilder(Recording recording, BitSet ignoredTrips, boolean trampolines) {
    this.recording = recording;
    this.events = recording.events();
    this.clock = new StepSegmenter(recording.layout().nodes().size(), ignoredTrips);
    this.closures = new ContinuationClassifier(recording.heap().count(), clock, trampolines);
    this.frame = new CallFrame(null, recording.routine(SiteTable.OUTSIDE), 0);
  }

  Timeline run() {
    for (int event = 0; event < events.size(); event++) {
      switch (events.kind(event)) {
        case EventLog.ENTER -> enter(event);
        case EventLog.EXIT -> exit(event);
        case EventLog.LOOP -> loop(event);
        case EventLog.ADVANCE -> clock.advance(events.subject(event), event);
        case EventLog.MADE -> closures.made(events.subject(event), frame);
        case EventLog.READ -> closures.read(events.subject(event));
        default -> {}
      }
    }
    return new Timeline(
        recording,
        clock.finish(),
        closures.longestChain,
        closures.continuations,
        closures.functions(),
        closures.data());
  }

  BitSet tripsOfShortCycles() {
    return clock.tripsOfShortCycles();
  }

  private void enter(int event) {
    int routine = events.subject(event);
    int closure = events.detail(event);
    CallFrame caller = frame;
    boolean tail =
        !caller.routine.kind().isApi()
            && recording.sites().get(events.site(event)).use() == ProbeSite.Use.TAIL_CALL;
    frame = new CallFrame(caller, recording.routine(routine), caller.waiting + (tail ? 0 : 1));
    frame.path = caller.path;
    frame.application = caller.application;
    if (closure != EventLog.NONE) {
      noteRepeat(caller, closure, event);
      closures.apply(closure, frame, routine, event);
    }
    CallFrame.Path seen = CallFrame.Path.find(frame.path, routine);
    if (seen == null) {
      frame.path =
          new CallFrame.Path(routine, new Cycle(clock.now().index), frame.waiting, frame.path);
      return;
    }
    // The cycle is erased from the path, so that f → g → f counts once a trip.
    frame.path = new CallFrame.Path(routine, seen.cycle(), frame.waiting, seen.outer());
    Step call = clock.trip(seen.cycle(), Step.Kind.RECURSION, event, routine);
    if (call != null) {
      call.tail = seen.waiting() == frame.waiting;
      frame.opened = call;
    }
  }

  /** A library call that applies one closure again and again is a loop, as in a stream. */
  private void noteRepeat(CallFrame caller, int number, int event) {
    ContinuationClassifier.Closure closure = closures.get(number);
    if (caller.routine.kind().isFold()) {
      closure.iterated = true;
      return;
    }
    Cycle library = caller.library;
    if (library == null || caller.librarySite != events.site(event)) {
      library = new Cycle(clock.now().index);
      caller.library = library;
      caller.librarySite = events.site(event);
    }
    closure.repeats = closure.library == library ? closure.repeats + 1 : 0;
    closure.library = library;
    closure.iterated |= closure.repeats > 0;
    if (closure.repeats > library.trips) {
      clock.trip(library, Step.Kind.ITERATION, event, events.site(event));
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
      closures.finish(left.application);
    }
    Step opened = left.opened;
    if (opened != null && opened.kind == Step.Kind.RECURSION) {
      clock.open(Step.Kind.RETURN, event, opened.routine, opened);
    } else if (opened != null) {
      clock.leave(opened);
    }
  }

  private void loop(int event) {
    int site = events.subject(event);
    frame.library = null;
    CallFrame.Path seen = CallFrame.Path.find(frame.loops, site);
    if (seen == null) {
      frame.loops = new CallFrame.Path(site, new Cycle(clock.now().index), 0, frame.loops);
    } else {
      frame.loops = seen;
      clock.trip(seen.cycle(), Step.Kind.ITERATION, event, site);
    }
  }
}
