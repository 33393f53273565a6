package taba.grader.engine.trace;

import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import taba.grader.engine.recorder.InputNodes;
import taba.grader.engine.recorder.StepRecorder.RecordedSteps;
import taba.grader.engine.recorder.TreeSketch;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.rules.Timeline;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.Trace;
import taba.grader.model.TreeDiagram;
import taba.grader.support.notation.ValuePrinter;

/** Builds a {@link Trace} from a recording. */
public final class TraceBuilder {

  private TraceBuilder() {}

  /** A trace of at most about this many lines. */
  public static Trace of(
      Recording recording,
      SolutionInstance.Run run,
      Trial trial,
      TestInputs inputs,
      NavigableMap<Integer, List<String>> printed,
      int lines) {
    InputNodes nodes = trial.nodes();
    Timeline timeline = Timeline.exact(recording);
    List<String> names =
        Arrays.stream(inputs.method().getParameters()).map(Parameter::getName).toList();
    List<TreeDiagram> trees = TreeDiagrams.ofArguments(nodes, recording.events(), names);
    if (run.outcome() instanceof TrialOutcome.Wrong) {
      TreeSketch.of("The right answer", trial.expected()).ifPresent(trees::add);
    }
    if (run.tree() != null) {
      trees.add(run.tree());
    }
    RecordedSteps steps = run.steps();
    Trace.StepLog log = null;
    if (steps != null) {
      long budget =
          inputs.exercise().statedBudget().map(f -> f.at(trial.sizes())).orElse(Long.MAX_VALUE);
      log = new StepLandmarks(steps, timeline).log(names, run.outcome(), budget, printed);
    }
    return new Trace(
        ValuePrinter.typed(trial.input()),
        TraceFormatter.lines(timeline, nodes, printed, lines),
        lanes(nodes, names),
        CursorTracker.moves(timeline),
        trees,
        log);
  }

  private static List<Trace.LabelledLane> lanes(InputNodes nodes, List<String> names) {
    InputLayout layout = nodes.layout();
    List<Trace.LabelledLane> lanes = new ArrayList<>();
    for (InputLayout.Lane lane : layout.lanes()) {
      List<String> labels = new ArrayList<>();
      for (int number = 0; number < layout.nodes().size(); number++) {
        InputLayout.Node place = layout.nodes().get(number);
        Object node = nodes.node(number);
        if (place.lane() == lanes.size() && place.position() >= 0) {
          labels.add(node == null ? "" : TreeSketch.label(nodes.schema(place.lane()), node));
        }
      }
      String name = names.get(lane.argument());
      String last = labels.remove(labels.size() - 1);
      lanes.add(
          lane.form() == InputLayout.Form.TREE
              ? new Trace.LabelledLane(name, labels, last)
              : new Trace.LabelledLane(name, labels));
    }
    return lanes;
  }
}
