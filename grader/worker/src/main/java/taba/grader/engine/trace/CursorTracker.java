package taba.grader.engine.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.rules.Step;
import taba.grader.engine.rules.Timeline;
import taba.grader.model.Trace.Move;
import taba.grader.model.Trace.MoveKind;

/**
 * Reconstructs, for the report's picture, the cursors of a run from the nodes that it passed. One
 * cursor leads the calls; the returns and continuations take that one back to where it was.
 */
final class CursorTracker {
  private static final int MAX_STEPS = 120;

  private static final class Track {
    final int number;
    final int lane;
    int position;

    /** Whether it is on its way back, and so cannot be the cursor that passes a node. */
    boolean returning;

    Track(int number, int lane, int position) {
      this.number = number;
      this.lane = lane;
      this.position = position;
    }
  }

  private record Slide(Track track, int to) {}

  /** Where the leading cursor stood. */
  private record Position(Track track, int position) {}

  private final Timeline timeline;
  private final InputLayout layout;
  private final List<Track> tracks = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();

  /** For each step, where the leading cursor stood just before the call that ended it. */
  private final @Nullable Position[] leftFrom;

  private @Nullable Track leader;
  private int time;

  private CursorTracker(Timeline timeline) {
    this.timeline = timeline;
    this.layout = timeline.recording().layout();
    this.leftFrom = new Position[timeline.steps().size()];
  }

  static List<Move> moves(Timeline timeline) {
    CursorTracker tracker = new CursorTracker(timeline);
    List<Step> steps = timeline.steps();
    for (int i = 0; i < steps.size() && tracker.time < MAX_STEPS; i++) {
      tracker.addStep(steps.get(i), i + 1 < steps.size() ? steps.get(i + 1) : null);
    }
    tracker.moves.sort(Comparator.comparingInt(Move::time));
    return tracker.moves;
  }

  /** A step that comes back takes one tick, with its cursors; a step that calls, one more. */
  private void addStep(Step step, @Nullable Step next) {
    Position back = wayBack(step);
    boolean calls = next != null && next.isCall();
    if (back != null) {
      time++;
      back.track().returning = true;
      move(
          back.track(),
          step.trigger() == Step.Trigger.RETURN ? MoveKind.RETURN : MoveKind.CONTINUATION,
          back.position());
    }
    int start = back != null && !calls ? time - 1 : time;
    List<Slide> slides = slides(step, start);
    if (calls || (back == null && !slides.isEmpty())) {
      time++;
    }
    Slide leading = calls ? leading(slides) : null;
    if (leading != null) {
      leader = leading.track();
      leader.returning = false;
    }
    if (calls && leader != null) {
      leftFrom[step.index()] = new Position(leader, leader.position);
    }
    for (Slide slide : slides) {
      move(slide.track(), slide.equals(leading) ? MoveKind.CALL : MoveKind.CURSOR, slide.to());
    }
    if (calls && leading == null && leader != null) {
      move(leader, MoveKind.CALL, leader.position);
    }
  }

  private @Nullable Position wayBack(Step step) {
    Step origin = step.origin();
    if (origin == null) {
      return null;
    } else if (step.trigger() == Step.Trigger.RETURN) {
      return origin.isTail() ? null : leftFrom[origin.index() - 1];
    }
    return leftFrom[origin.index()];
  }

  /** The slowest cursor leads, as in a palindrome; of equals, the one that led before. */
  private @Nullable Slide leading(List<Slide> slides) {
    return slides.stream()
        .min(
            Comparator.comparingInt((Slide slide) -> slide.to() - slide.track().position)
                .thenComparing(slide -> !slide.track().equals(leader)))
        .orElse(null);
  }

  private List<Slide> slides(Step step, int start) {
    EventLog events = timeline.recording().events();
    List<Slide> slides = new ArrayList<>();
    for (int lane = 0; lane < layout.lanes().size(); lane++) {
      TreeMap<Integer, Integer> passed = new TreeMap<>();
      for (int event = step.event(); event < timeline.end(step); event++) {
        if (events.kind(event) == EventLog.ADVANCE) {
          InputLayout.Node from = layout.nodes().get(events.subject(event));
          if (from.lane() == lane && from.position() >= 0) {
            passed.put(from.position(), layout.nodes().get(events.detail(event)).position());
          }
        }
      }
      if (!passed.isEmpty()) {
        share(lane, passed, step, start, slides);
      }
    }
    return slides;
  }

  /** Gives each passed node to a cursor that stood on it, or else to a new one. */
  private void share(
      int lane, NavigableMap<Integer, Integer> passed, Step step, int start, List<Slide> slides) {
    List<Track> here = tracks.stream().filter(track -> track.lane == lane).toList();
    if (layout.lanes().get(lane).form() == InputLayout.Form.TREE) {
      Track only = here.isEmpty() ? start(lane, 0, start) : here.get(0);
      slides.add(new Slide(only, passed.lastEntry().getValue()));
      return;
    }
    List<Track> free = here.stream().filter(track -> !track.returning).toList();
    for (Track track : free) {
      if (passed.containsKey(track.position)) {
        slides.add(slide(track, passed, free));
      }
    }
    while (!passed.isEmpty()) {
      Track track = companion(lane, passed.firstKey(), step);
      track = track != null ? track : start(lane, passed.firstKey(), start);
      slides.add(slide(track, passed, List.of()));
    }
  }

  /**
   * A slow cursor that starts with a fast one passes no node of its own at first. When it turns up
   * inside the fast one's first stride, it becomes the one that made the first call.
   */
  private @Nullable Track companion(int lane, int position, Step step) {
    Move stride = moves.isEmpty() ? null : moves.get(moves.size() - 1);
    Position origin = step.isCall() ? leftFrom[step.index() - 1] : null;
    if (stride == null
        || origin == null
        || stride.kind() != MoveKind.CALL
        || stride.lane() != lane
        || origin.position() != 0
        || position == 0
        || position >= stride.position()) {
      return null;
    }
    moves.set(
        moves.size() - 1, new Move(time, MoveKind.CURSOR, lane, stride.track(), stride.position()));
    Track slow = start(lane, 0, time - 1);
    leftFrom[step.index() - 1] = new Position(slow, 0);
    move(slow, MoveKind.CALL, position);
    leader = slow;
    return slow;
  }

  private static Slide slide(Track track, Map<Integer, Integer> passed, List<Track> others) {
    int at = track.position;
    do {
      passed.remove(at++);
    } while (passed.containsKey(at) && !standsAt(others, at));
    return new Slide(track, at);
  }

  private static boolean standsAt(List<Track> tracks, int position) {
    return tracks.stream().anyMatch(track -> track.position == position);
  }

  private Track start(int lane, int position, int when) {
    Track track = new Track(tracks.size(), lane, position);
    tracks.add(track);
    moves.add(new Move(when, MoveKind.START, lane, track.number, position));
    return track;
  }

  private void move(Track track, MoveKind kind, int position) {
    track.position = position;
    moves.add(new Move(time, kind, track.lane, track.number, position));
  }
}
