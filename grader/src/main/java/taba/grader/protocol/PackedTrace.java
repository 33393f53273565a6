package taba.grader.protocol;

import java.io.Serializable;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import taba.grader.model.Trace;

/** A trace as it is sent. Its moves would be most of a reply's objects, so they go as numbers. */
@SuppressWarnings("ArrayRecordComponent") // It lives only until it is unpacked.
record PackedTrace(
    List<String> input, List<String> lines, List<Trace.LabelledLane> lanes, int[] moves)
    implements Serializable {
  private static final List<Trace.MoveKind> KINDS = List.of(Trace.MoveKind.values());
  private static final int NUMBERS_IN_A_MOVE = 5;

  static PackedTrace of(Trace trace) {
    IntBuffer numbers = IntBuffer.allocate(NUMBERS_IN_A_MOVE * trace.moves().size());
    for (Trace.Move move : trace.moves()) {
      numbers.put(move.time()).put(KINDS.indexOf(move.kind()));
      numbers.put(move.lane()).put(move.track()).put(move.position());
    }
    return new PackedTrace(trace.input(), trace.lines(), trace.lanes(), numbers.array());
  }

  Trace unpack() {
    List<Trace.Move> unpacked = new ArrayList<>();
    for (IntBuffer in = IntBuffer.wrap(moves); in.hasRemaining(); ) {
      unpacked.add(new Trace.Move(in.get(), KINDS.get(in.get()), in.get(), in.get(), in.get()));
    }
    return new Trace(input, lines, lanes, unpacked);
  }
}
