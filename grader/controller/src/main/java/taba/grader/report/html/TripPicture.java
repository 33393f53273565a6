package taba.grader.report.html;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Trace;
import taba.grader.model.Trace.Move;
import taba.grader.report.html.SvgWriter.SvgPath;
import taba.grader.support.Texts;

/** Draws a trace as position against time. Each argument has a band, with its start at the top. */
final class TripPicture {
  /** The finished picture; {@code cut} if it shows only the start of the run. */
  record Picture(String svg, List<String> legend, boolean cut) {}

  private static final int MAX_MOVES = 400;
  private static final int MAX_MARKED_STEPS = 30;
  private static final int MAX_ROWS = 10;
  private static final int MAX_LABEL_LENGTH = 10;
  private static final int LETTER = 7;
  private static final int HEADING = 28;
  private static final int GAP = 14;
  private static final int AXIS = 24;

  private final SvgWriter svg;
  private final AxisScale time;
  private final Set<MoveStyle> used = EnumSet.noneOf(MoveStyle.class);

  private TripPicture(SvgWriter svg, AxisScale time) {
    this.svg = svg;
    this.time = time;
  }

  /** Null if there is nothing to draw. */
  static @Nullable Picture of(@Nullable Trace trace) {
    if (trace == null || trace.lanes().isEmpty() || trace.moves().isEmpty()) {
      return null;
    }
    List<Move> moves = legible(trace);
    List<CursorTracks> lanes = new ArrayList<>();
    StringBuilder words = new StringBuilder("Position against time.");
    int height = AXIS;
    for (int i = 0; i < trace.lanes().size(); i++) {
      CursorTracks lane = CursorTracks.of(trace.lanes().get(i), i, moves);
      lanes.add(lane);
      lane.describe(words);
      height += HEADING + depth(lane, trace) + GAP;
    }
    int steps = 1;
    for (Move move : moves) {
      steps = Math.max(steps, move.time());
    }
    AxisScale time = new AxisScale(steps, margin(lanes), SvgWriter.WIDTH - 12);
    TripPicture picture = new TripPicture(new SvgWriter(height, words.toString()), time);
    int top = 0;
    for (CursorTracks lane : lanes) {
      AxisScale position =
          new AxisScale(lane.end(), top + HEADING, top + HEADING + depth(lane, trace));
      picture.band(lane, position);
      picture.tracks(lane, position);
      top = position.last() + GAP;
    }
    picture.axis(top);
    List<String> legend = picture.used.stream().map(style -> style.legend).toList();
    return new Picture(picture.svg.finish(), legend, moves.size() < trace.moves().size());
  }

  /** The first moves only: those of an endless loop would not be legible. */
  private static List<Move> legible(Trace trace) {
    int positions = 0;
    for (Trace.LabelledLane lane : trace.lanes()) {
      positions += lane.labels().size();
    }
    int lastStep = Math.max(MAX_MARKED_STEPS, 4 * positions);
    List<Move> moves = trace.moves();
    int count = Math.min(MAX_MOVES, moves.size());
    while (count > 0 && moves.get(count - 1).time() > lastStep) {
      count--;
    }
    return moves.subList(0, count);
  }

  private static int depth(CursorTracks lane, Trace trace) {
    int row = trace.lanes().size() == 1 && lane.end() <= 5 ? 32 : 19;
    return Math.min(lane.end(), MAX_ROWS) * row;
  }

  private static int margin(List<CursorTracks> lanes) {
    int longest = 0;
    for (CursorTracks lane : lanes) {
      for (int position = 0; position <= lane.end(); position++) {
        longest = Math.max(longest, lane.label(position).length());
      }
    }
    return Math.min(longest, MAX_LABEL_LENGTH) * LETTER + 14;
  }

  private void band(CursorTracks lane, AxisScale position) {
    svg.text("name", 0, position.first() - 15, Texts.fitted(lane.lane().name(), 40));
    SvgPath rows = new SvgPath();
    int stride = (int) position.stride(MAX_ROWS);
    for (int row = 0; row <= lane.end(); row++) {
      if (row == lane.end() || (row % stride == 0 && row + stride <= lane.end())) {
        int y = position.at(row);
        rows.from(time.first(), y).to(time.last(), y);
        String style = row == lane.end() ? "y" : "y value";
        svg.text(style, time.first() - 10, y + 4, Texts.fitted(lane.label(row), MAX_LABEL_LENGTH));
      }
    }
    svg.draw("rule", rows);
  }

  private void tracks(CursorTracks lane, AxisScale position) {
    SvgPath rests = new SvgPath();
    Map<MoveStyle, SvgPath> lines = new EnumMap<>(MoveStyle.class);
    Map<MoveStyle, SvgPath> marks = new EnumMap<>(MoveStyle.class);
    for (List<Move> track : lane.tracks()) {
      Move previous = null;
      for (Move move : track) {
        MoveStyle moveStyle = MoveStyle.of(move.kind());
        int x = time.at(move.time());
        int y = position.at(move.position());
        if (previous != null && moveStyle != MoveStyle.START) {
          int leaves = Math.max(previous.time(), move.time() - 1);
          int from = position.at(previous.position());
          if (leaves > previous.time()) {
            rests.from(time.at(previous.time()), from).to(time.at(leaves), from);
          }
          path(lines, moveStyle).from(time.at(leaves), from).to(x, y);
          used.add(moveStyle);
        }
        if (time.most() <= MAX_MARKED_STEPS) {
          path(marks, moveStyle).mark(moveStyle.mark, x, y);
        }
        previous = move;
      }
    }
    svg.draw("line rest", rests);
    lines.forEach((moveStyle, path) -> svg.draw(moveStyle.lineStyle, path));
    marks.forEach((moveStyle, path) -> svg.draw(moveStyle.markStyle, path));
  }

  private static SvgPath path(Map<MoveStyle, SvgPath> paths, MoveStyle moveStyle) {
    return paths.computeIfAbsent(moveStyle, absent -> new SvgPath());
  }

  private void axis(int top) {
    long stride = time.stride(10);
    for (long step = 0; step <= time.most(); step += stride) {
      svg.text("x", time.at((double) step), top + 6, Long.toString(step));
    }
    svg.text("y", time.last(), top + AXIS - 3, "time, in steps →");
  }
}
