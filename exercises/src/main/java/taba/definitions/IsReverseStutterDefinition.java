package taba.definitions;

import static taba.definitions.InputLists.reversed;

import java.util.ArrayList;
import java.util.List;
import taba.exercises.IsReverseStutter;
import taba.spi.Input;

/** The definition of the exercise {@code is-reverse-stutter}. */
final class IsReverseStutterDefinition extends ReversalCheckDefinition<IsReverseStutter> {
  IsReverseStutterDefinition() {
    super(
        "is-reverse-stutter",
        "Is one list the other, reversed and stuttered?",
        "closing",
        IsReverseStutter.class,
        "max(m, ⌈n/2⌉)");
  }

  @Override
  public String statement() {
    return """
        Given `vs = [x1, …, xm]`, decide whether `ws` is `[xm, xm, …, x1, x1]`: the reverse of `vs`
        with each element twice. You may recurse on either list.
        """
        + COMPARE_WITH_EQUALS;
  }

  @Override
  public String hint() {
    return "One call, or one return, may move two elements along a list. You need not compute "
        + "the lengths: they are wrong if a list runs out early or has elements left over.";
  }

  @Override
  public IsReverseStutter theorem() {
    return this::holds;
  }

  @Override
  <T> List<T> image(List<T> vs) {
    List<T> stuttered = new ArrayList<>();
    for (T v : reversed(vs)) {
      stuttered.add(v);
      stuttered.add(v);
    }
    return stuttered;
  }

  @Override
  public List<Input> examples() {
    return List.of(
        input(List.of(1, 2, 3), List.of(3, 3, 2, 2, 1, 1)),
        input(List.of(1, 2), List.of(1, 1, 2, 2)),
        input(List.of(1, 2), List.of(2, 2, 1)));
  }
}
