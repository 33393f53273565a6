package taba.grader.engine.recorder;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.InputLayout;
import taba.spi.Input;

/** The nodes of an input, numbered so that the probes can tell where in it a run is. */
public final class InputNodes {
  private static final int OFF_LANE = -1;

  private final List<Object> added = new ArrayList<>();
  private final TaggedObject[] objects;
  private final List<InputLayout.Node> nodes = new ArrayList<>();
  private final List<InputLayout.Lane> lanes = new ArrayList<>();
  private final InputLayout layout;

  public InputNodes(Input input) {
    for (int index = 0; index < input.arguments().size(); index++) {
      Object argument = input.arguments().get(index);
      int first = nodes.size();
      InputLayout.Form form;
      if (argument instanceof ConsList<?>) {
        form = InputLayout.Form.LIST;
        addChain(argument, OFF_LANE + 1);
      } else if (argument instanceof NamedTerm || argument instanceof DeBruijnTerm) {
        form = InputLayout.Form.TERM;
        addChain(argument, OFF_LANE + 1);
      } else if (argument instanceof Mobile mobile) {
        form = InputLayout.Form.MOBILE;
        addTree(mobile, first);
      } else {
        continue;
      }
      long spine =
          nodes.subList(first, nodes.size()).stream().filter(InputLayout.Node::onSpine).count();
      lanes.add(new InputLayout.Lane(index, form, (int) spine));
    }
    this.objects = added.toArray(TaggedObject[]::new);
    this.layout = new InputLayout(List.copyOf(lanes), List.copyOf(nodes));
  }

  public InputLayout layout() {
    return layout;
  }

  /** The cell, term or mobile with this number. */
  public Object node(int number) {
    return objects[number];
  }

  /** Puts the numbers on the nodes. Do so before each run: inputs may share nodes. */
  public void tag() {
    for (int number = 0; number < objects.length; number++) {
      objects[number].taba$tag(~number);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal node elsewhere is not this input's node.
  int number(@Nullable TaggedObject node) {
    int number = node == null ? EventLog.NONE : ~node.taba$tag();
    boolean ours = number >= 0 && number < objects.length && objects[number] == node;
    return ours ? number : EventLog.NONE;
  }

  /** The spine is the run of nodes like the first: cells, abstractions or applications. */
  private void addChain(Object first, int start) {
    boolean onSpine = start != OFF_LANE;
    int position = start;
    for (Object node = first; node != null; node = next(node)) {
      onSpine &= node.getClass() == first.getClass() && next(node) != null;
      add(node, start == OFF_LANE ? OFF_LANE : position++, onSpine);
      if (node instanceof NamedTerm.App app) {
        addChain(app.argument(), OFF_LANE);
      } else if (node instanceof DeBruijnTerm.App app) {
        addChain(app.argument(), OFF_LANE);
      }
    }
  }

  private static @Nullable Object next(Object node) {
    if (node instanceof ConsList.Cons<?> cell) {
      return cell.tail();
    } else if (node instanceof NamedTerm.Lam lam) {
      return lam.body();
    } else if (node instanceof NamedTerm.App app) {
      return app.function();
    } else if (node instanceof DeBruijnTerm.Lam lam) {
      return lam.body();
    }
    return node instanceof DeBruijnTerm.App app ? app.function() : null;
  }

  private void addTree(Mobile mobile, int first) {
    add(mobile, nodes.size() - first, mobile instanceof Mobile.Bar);
    if (mobile instanceof Mobile.Bar bar) {
      addTree(bar.left(), first);
      addTree(bar.right(), first);
    }
  }

  private void add(Object node, int position, boolean onSpine) {
    added.add(node);
    nodes.add(new InputLayout.Node(lanes.size(), position, onSpine));
  }
}
