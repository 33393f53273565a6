package taba.grader.engine.trace;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recorder.InputNodes;
import taba.grader.engine.recorder.TreeSketch;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.grader.model.TreeDiagram;

/** The trees among a run's arguments, each with the order in which the run came to its nodes. */
final class TreeDiagrams {
  private TreeDiagrams() {}

  static List<TreeDiagram> ofArguments(InputNodes input, EventLog events, List<String> names) {
    List<TreeDiagram> trees = new ArrayList<>();
    List<InputLayout.Node> nodes = input.layout().nodes();
    for (int root = 0; root < nodes.size(); root++) {
      int lane = nodes.get(root).lane();
      if (nodes.get(root).position() == 0) {
        IdentityHashMap<@Nullable Object, Integer> order = new IdentityHashMap<>();
        order.put(input.node(root), 1);
        for (int event = 0; event < events.size(); event++) {
          if (events.kind(event) == EventLog.ADVANCE
              && nodes.get(events.subject(event)).lane() == lane) {
            order.putIfAbsent(input.node(events.subject(event)), order.size() + 1);
            order.putIfAbsent(input.node(events.detail(event)), order.size() + 1);
          }
        }
        String name = names.get(input.layout().lanes().get(lane).argument());
        TreeSketch.of(name, input.node(root), order).ifPresent(trees::add);
      }
    }
    return trees;
  }
}
