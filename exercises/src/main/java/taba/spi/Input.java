package taba.spi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;

/** The arguments of one call of an exercise's method. They must be immutable. */
public record Input(List<Object> arguments) {
  public Input {
    arguments = List.copyOf(arguments);
  }

  public static Input of(Object... arguments) {
    return new Input(List.of(arguments));
  }

  /**
   * The size of each list, term and mobile among the arguments: a list's length, the number of a
   * term's leading abstractions (or, if it is an application, of its leading applications), and the
   * number of a mobile's nodes. If there is none of those, the values of the int arguments.
   */
  public List<Integer> sizes() {
    List<Integer> sizes = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof ConsList<?> list) {
        sizes.add(length(list));
      } else if (argument instanceof NamedTerm term) {
        sizes.add(depth(term));
      } else if (argument instanceof DeBruijnTerm term) {
        sizes.add(depth(term));
      } else if (argument instanceof Mobile mobile) {
        sizes.add(nodes(mobile));
      } else if (argument instanceof Integer number) {
        numbers.add(number);
      }
    }
    return List.copyOf(sizes.isEmpty() ? numbers : sizes);
  }

  private static int length(ConsList<?> list) {
    int length = 0;
    for (ConsList<?> rest = list; !rest.isEmpty(); rest = rest.tail()) {
      length++;
    }
    return length;
  }

  private static int depth(NamedTerm term) {
    int depth = 0;
    for (NamedTerm rest = term; rest instanceof NamedTerm.Lam lam; rest = lam.body()) {
      depth++;
    }
    for (NamedTerm rest = term; rest instanceof NamedTerm.App app; rest = app.function()) {
      depth++;
    }
    return depth;
  }

  private static int depth(DeBruijnTerm term) {
    int depth = 0;
    for (DeBruijnTerm rest = term; rest instanceof DeBruijnTerm.Lam lam; rest = lam.body()) {
      depth++;
    }
    for (DeBruijnTerm rest = term; rest instanceof DeBruijnTerm.App app; rest = app.function()) {
      depth++;
    }
    return depth;
  }

  private static int nodes(Mobile mobile) {
    int nodes = 0;
    Deque<Mobile> pending = new ArrayDeque<>(List.of(mobile));
    while (!pending.isEmpty()) {
      nodes++;
      if (pending.pop() instanceof Mobile.Bar bar) {
        pending.push(bar.left());
        pending.push(bar.right());
      }
    }
    return nodes;
  }
}
