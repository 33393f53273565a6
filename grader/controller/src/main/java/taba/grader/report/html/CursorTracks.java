package taba.grader.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.Trace.LabelledLane;
import taba.grader.model.Trace.Move;
import taba.grader.support.Numbers;

/** The moves in one lane, sorted into the lines that they make. */
record CursorTracks(LabelledLane lane, List<List<Move>> tracks) {
  private static final int MAX_LEGS = 8;

  static CursorTracks of(LabelledLane lane, int number, List<Move> moves) {
    Map<Integer, List<Move>> tracks = new LinkedHashMap<>();
    for (Move move : moves) {
      if (move.lane() == number) {
        tracks.computeIfAbsent(move.track(), track -> new ArrayList<>()).add(move);
      }
    }
    return new CursorTracks(lane, List.copyOf(tracks.values()));
  }

  int end() {
    return lane.labels().size();
  }

  String label(int position) {
    return position < end() ? lane.labels().get(position) : lane.last();
  }

  /** The picture in words: "In vs: 3 calls from 1 to end; 3 returns from end to 1." */
  void describe(StringBuilder out) {
    out.append(" In ").append(lane.name()).append(": ");
    int legs = 0;
    for (List<Move> track : tracks) {
      for (int from = 0, to = 1; to < track.size(); to++) {
        if (to + 1 < track.size() && track.get(to + 1).kind() == track.get(to).kind()) {
          continue;
        }
        if (legs == MAX_LEGS) {
          out.append("; and more.");
          return;
        }
        out.append(legs++ == 0 ? "" : "; ");
        out.append(Numbers.count(to - from, MoveStyle.of(track.get(to).kind()).noun));
        out.append(" from ").append(label(track.get(from).position()));
        out.append(" to ").append(label(track.get(to).position()));
        from = to;
      }
    }
    out.append(legs == 0 ? "nothing moves." : ".");
  }
}
