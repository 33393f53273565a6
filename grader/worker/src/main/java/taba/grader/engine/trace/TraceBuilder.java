package taba.grader.engine.trace;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;
import taba.grader.engine.recorder.InputNodes;
import taba.grader.engine.recorder.ValueFormatter;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.rules.Timeline;
import taba.grader.engine.trials.Trial;
import taba.grader.model.Trace;
import taba.spi.Input;

/** Builds a {@link Trace} from a recording. */
public final class TraceBuilder {
  private static final int MAX_INPUT_WIDTH = 400;
  private static final int MAX_LABEL_WIDTH = 12;

  private TraceBuilder() {}

  /** A trace of at most about this many lines. */
  public static Trace of(
      Recording recording,
      Trial trial,
      Method method,
      NavigableMap<Integer, List<String>> printed,
      int lines) {
    InputNodes nodes = trial.nodes();
    Timeline timeline = Timeline.exact(recording);
    return new Trace(
        typed(trial.input()),
        TraceFormatter.lines(timeline, nodes, printed, lines),
        lanes(nodes, method),
        CursorTracker.moves(timeline));
  }

  /** Each argument as it would be typed. */
  public static List<String> typed(Input input) {
    List<String> arguments = new ArrayList<>();
    for (Object argument : input.arguments()) {
      arguments.add(ValueFormatter.show(argument, MAX_INPUT_WIDTH));
    }
    return arguments;
  }

  private static List<Trace.LabelledLane> lanes(InputNodes nodes, Method method) {
    InputLayout layout = nodes.layout();
    List<Trace.LabelledLane> lanes = new ArrayList<>();
    for (InputLayout.Lane lane : layout.lanes()) {
      List<String> labels = new ArrayList<>();
      for (int number = 0; number < layout.nodes().size(); number++) {
        InputLayout.Node node = layout.nodes().get(number);
        if (node.lane() == lanes.size() && node.position() >= 0) {
          labels.add(label(nodes.node(number)));
        }
      }
      String name = method.getParameters()[lane.argument()].getName();
      String last = labels.remove(labels.size() - 1);
      boolean endless = lane.form() == InputLayout.Form.MOBILE;
      lanes.add(
          endless
              ? new Trace.LabelledLane(name, labels, last)
              : new Trace.LabelledLane(name, labels));
    }
    return lanes;
  }

  private static String label(Object node) {
    if (node instanceof ConsList.Cons<?> cell) {
      return ValueFormatter.show(cell.head(), MAX_LABEL_WIDTH);
    } else if (node instanceof NamedTerm.Lam lam) {
      return "λ" + lam.name();
    } else if (node instanceof NamedTerm.App app) {
      return "@ " + ValueFormatter.show(app.argument(), MAX_LABEL_WIDTH);
    } else if (node instanceof DeBruijnTerm.Lam) {
      return "λ";
    } else if (node instanceof DeBruijnTerm.App app) {
      return "@ " + ValueFormatter.show(app.argument(), MAX_LABEL_WIDTH);
    }
    return node instanceof Mobile.Bar ? "bar" : ValueFormatter.show(node, MAX_LABEL_WIDTH);
  }
}
