package taba.grader.probe;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;
import taba.grader.recording.Events;
import taba.grader.recording.Layout;
import taba.spi.Input;

/** Numbers the nodes of an input, so that the probes can tell where in it a run is. */
public final class InputNodes {
  private static final int OFF_LANE = -1;

  private final List<Object> objects = new ArrayList<>();
  private final List<Layout.Node> nodes = new ArrayList<>();
  private final List<Layout.Lane> lanes = new ArrayList<>();
  private final Layout layout;

  public InputNodes(Input input) {
    for (int index = 0; index < input.arguments().size(); index++) {
      Object argument = input.arguments().get(index);
      int first = nodes.size();
      Layout.Form form;
      if (argument instanceof ConsList<?>) {
        form = Layout.Form.LIST;
        addChain(argument, OFF_LANE + 1);
      } else if (argument instanceof NamedTerm || argument instanceof DeBruijnTerm) {
        form = Layout.Form.TERM;
        addChain(argument, OFF_LANE + 1);
      } else if (argument instanceof Mobile mobile) {
        form = Layout.Form.MOBILE;
        addTree(mobile, first);
      } else {
        continue;
      }
      long spine = nodes.subList(first, nodes.size()).stream().filter(Layout.Node::onSpine).count();
      lanes.add(new Layout.Lane(index, form, (int) spine));
    }
    this.layout = new Layout(List.copyOf(lanes), List.copyOf(nodes));
  }

  public Layout layout() {
    return layout;
  }

  /** The cell, term or mobile with this number. */
  public Object node(int number) {
    return objects.get(number);
  }

  /** Puts the numbers on the nodes. Do so before each run: inputs may share nodes. */
  public void tag() {
    for (int number = 0; number < objects.size(); number++) {
      ((Tagged) objects.get(number)).taba$tag(~number);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal node elsewhere is not this input's node.
  int number(@Nullable Object node) {
    int number = node instanceof Tagged tagged ? ~tagged.taba$tag() : Events.NONE;
    boolean ours = number >= 0 && number < objects.size() && objects.get(number) == node;
    return ours ? number : Events.NONE;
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
    objects.add(node);
    nodes.add(new Layout.Node(lanes.size(), position, onSpine));
  }
}
