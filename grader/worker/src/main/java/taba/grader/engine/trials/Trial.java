package taba.grader.engine.trials;

import java.util.Optional;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.recorder.InputNodes;
import taba.spi.Input;

/** An input with its right answer. */
public final class Trial {
  private final Input input;
  private final Object[] arguments;
  private final @Nullable Object expected;
  private final @Nullable Shrinkable<Input> origin;
  private @Nullable InputNodes nodes;
  private @Nullable PlainValue plainExpected;

  Trial(Input input, @Nullable Object expected, @Nullable Shrinkable<Input> origin) {
    this.input = input;
    this.arguments = input.arguments().toArray();
    this.expected = expected;
    this.origin = origin;
  }

  /** An input that is only to be run, such as one that a student has typed. */
  public static Trial unchecked(Input input) {
    return new Trial(input, null, null);
  }

  public Input input() {
    return input;
  }

  public @Nullable Object expected() {
    return expected;
  }

  public PlainValue plainExpected() {
    if (plainExpected == null) {
      plainExpected = PlainValue.of(expected);
    }
    return plainExpected;
  }

  /** Whether the right answer is that there is none. */
  public boolean hasNoAnswer() {
    return expected instanceof Optional<?> optional && optional.isEmpty();
  }

  /** The largest of the input's sizes. */
  public int size() {
    return input.sizes().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  public InputNodes nodes() {
    if (nodes == null) {
      nodes = new InputNodes(input);
    }
    return nodes;
  }

  Object[] arguments() {
    return arguments;
  }

  @Nullable Shrinkable<Input> origin() {
    return origin;
  }
}
