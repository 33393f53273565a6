package taba.grader.engine.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recorder.InputNodes;
import taba.grader.engine.recorder.ValueFormatter;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.Step;
import taba.grader.engine.rules.Timeline;
import taba.grader.support.Texts;

/**
 * Writes a run in the article's notation. A call is the function, its arguments and {@code ->}; a
 * return is the same with {@code <-} and the result. Nested calls are indented and tail calls are
 * not.
 */
final class TraceFormatter {
  private static final int MAX_INDENT = 24;
  private static final int MAX_CURSOR_WIDTH = 40;
  private static final int MAX_PRINTED_WIDTH = 120;

  /**
   * A running routine.
   *
   * @param call its line, if it is shown and its return is to be shown too
   * @param level the indentation of the nearest routine that is shown
   * @param tail whether that routine has nothing left to do but wait for this one's callees
   */
  private record Frame(
      Routine routine, @Nullable String call, int level, boolean tail, int continuation) {}

  private final Timeline timeline;
  private final Recording recording;
  private final EventLog events;
  private final InputNodes nodes;
  private final NavigableMap<Integer, List<String>> printed;
  private final ClosureNames names;
  private final List<String> lines = new ArrayList<>();
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final BitSet cursors = new BitSet();

  private TraceFormatter(
      Timeline timeline, InputNodes nodes, NavigableMap<Integer, List<String>> printed) {
    this.printed = printed;
    this.timeline = timeline;
    this.recording = timeline.recording();
    this.events = recording.events();
    this.nodes = nodes;
    this.names = new ClosureNames(timeline);
  }

  static List<String> lines(
      Timeline timeline, InputNodes nodes, NavigableMap<Integer, List<String>> printed, int room) {
    TraceFormatter formatter = new TraceFormatter(timeline, nodes, printed);
    for (Step step : timeline.steps()) {
      formatter.write(step);
    }
    return TraceShortener.fold(formatter.lines, room, formatter.frames.isEmpty());
  }

  private void write(Step step) {

    for (int event = step.event(); event < timeline.end(step); event++) {
      prints(event);
      if (events.kind(event) == EventLog.ENTER) {
        enter(event);
      } else if (events.kind(event) == EventLog.LOOP) {
        loop(event, event == step.event());
      } else if (events.kind(event) == EventLog.EXIT && !frames.isEmpty()) {
        exit(event);
      } else if (events.kind(event) == EventLog.ADVANCE) {
        cursors.set(events.detail(event));
      }
    }
  }

  private void enter(int event) {
    Routine routine = recording.routine(events.subject(event));
    Frame caller = frames.peek();
    int level = caller == null ? -1 : caller.level();
    boolean tail =
        caller != null
            && caller.tail()
            && !caller.routine().kind().isApi()
            && recording.sites().get(events.site(event)).use() == ProbeSite.Use.TAIL_CALL;
    int continuation = timeline.continuations().get(event) ? events.detail(event) : EventLog.NONE;
    if (caller != null && caller.routine().kind() == Routine.Kind.BRIDGE) {
      continuation = Math.max(continuation, caller.continuation());
    }
    // The calls that a fold makes of itself are the API's business.
    boolean withinApi = caller != null && caller.routine().kind().isApi() && routine.kind().isApi();
    String name = withinApi ? null : name(routine, continuation, events.detail(event));
    if (name == null) {
      frames.push(new Frame(routine, null, level, tail, continuation));
      return;
    }
    String call = name + "(" + value(event) + ")";
    // The solution's own call and return frame the trace, so even its tail calls are indented.
    int own = tail && level > 0 ? level : level + 1;
    add(own, call + " ->");
    frames.push(new Frame(routine, tail ? null : call, own, true, continuation));
  }

  private @Nullable String name(Routine routine, int continuation, int receiver) {
    return switch (routine.kind()) {
      case CLOSURE -> names.isContinuation(receiver) ? names.of(receiver) : lambda(routine);
      case METHOD -> names.isContinuation(continuation) ? names.of(continuation) : routine.name();
      case FOLD_LEFT, FOLD_RIGHT -> routine.name();
      case CONSTRUCTOR, BRIDGE, LAMBDA_BODY, PRINTING, API -> null;
    };
  }

  private static String lambda(Routine routine) {
    return routine.place().line() > 0 ? "lambda_line_" + routine.place().line() : "lambda";
  }

  private void exit(int event) {
    Frame frame = frames.pop();
    if (frame.call() != null) {
      String result = value(event);
      add(frame.level(), frame.call() + " <-" + (result.isEmpty() ? "" : " " + result));
    }
  }

  /**
   * Shows the variables that the loop changes or, if it has none, the nodes that it has reached.
   */
  private void loop(int event, boolean goesRound) {
    ProbeSite loop = recording.sites().get(events.subject(event));
    Frame frame = frames.peek();
    String shown = value(event);
    if (shown.isEmpty()) {
      shown =
          cursors.stream()
              .mapToObj(node -> ValueFormatter.show(nodes.node(node), MAX_CURSOR_WIDTH))
              .collect(Collectors.joining(", "));
    }
    if (frame != null
        && !loop.routine().kind().isApi()
        && (goesRound || recording.values().containsKey(event))) {
      String where = loop.line() > 0 ? "_line_" + loop.line() : "_in_" + loop.routine().name();
      add(frame.level() + 1, "loop" + where + "(" + shown + ") ->");
    }
    cursors.clear();
  }

  /** Shows the lines that were printed just before this event. */
  private void prints(int event) {
    Frame frame = frames.peek();
    for (String line : printed.getOrDefault(event, List.of())) {
      add(
          frame == null ? 0 : frame.level() + 1,
          "prints: " + Texts.shortened(line, MAX_PRINTED_WIDTH));
    }
  }

  private String value(int event) {
    return names.putIn(recording.values().getOrDefault(event, ""));
  }

  private void add(int level, String text) {
    lines.add("  ".repeat(Math.min(level, MAX_INDENT)) + text);
  }
}
