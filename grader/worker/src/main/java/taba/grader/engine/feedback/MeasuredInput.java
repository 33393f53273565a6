package taba.grader.engine.feedback;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.InputLayout;
import taba.grader.engine.trials.Trial;
import taba.grader.support.Numbers;

/**
 * The input on which a cost was measured, as messages speak of it.
 *
 * @param names the names of the method's parameters
 * @param shape the description of its shape, unless that is the typical one
 */
public record MeasuredInput(Trial trial, List<String> names, @Nullable String shape) {
  InputLayout layout() {
    return trial.nodes().layout();
  }

  /** Such as "list" or "tree". */
  String noun(int lane) {
    return layout().lanes().isEmpty() ? "list" : trial.nodes().schema(lane).noun();
  }

  /** Completes "on …". */
  String description() {
    String sizes =
        trial.sizes().stream().map(Numbers::grouped).collect(Collectors.joining(" and "));
    String size =
        layout().lanes().isEmpty()
            ? withoutNodes(sizes)
            : switch (layout().lanes().get(0).form()) {
              case LIST -> sizes + " elements";
              case TERM -> "a term of depth " + sizes;
              case TREE -> sizes + " nodes";
            };
    return size + (shape == null ? "" : " (" + shape + ")");
  }

  private String withoutNodes(String sizes) {
    for (Object argument : trial.input().arguments()) {
      if (argument instanceof String) {
        return sizes + " characters";
      } else if (argument == null || argument.getClass().isArray()) {
        return sizes + " elements";
      }
    }
    return "the input " + sizes;
  }
}
