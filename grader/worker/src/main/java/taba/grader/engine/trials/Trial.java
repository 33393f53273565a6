package taba.grader.engine.trials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.Answers;
import taba.grader.engine.recorder.InputNodes;
import taba.grader.engine.recorder.RunInput;
import taba.schema.Values;
import taba.spi.Exercise;
import taba.spi.Input;
import taba.spi.Rule;

/** An input with its right answer. If the input is mutable, each call gets a copy of its own. */
public final class Trial {
  private final Exercise<?> exercise;
  private final Input input;
  private final @Nullable Object[] arguments;
  private final boolean mutable;
  private final boolean checked;
  private final @Nullable Object expected;
  private final @Nullable Shrinkable<Input> origin;
  private @Nullable InputNodes nodes;
  private @Nullable PlainValue plainExpected;
  private @Nullable List<Integer> sizes;

  /** Without a key the input is only to be run, such as one that a student has typed. */
  Trial(
      Exercise<?> exercise,
      Answers answers,
      Input input,
      @Nullable AnswerKey key,
      @Nullable Shrinkable<Input> origin) {
    this.exercise = exercise;
    this.mutable = answers.isMutable(input);
    // The exercise may keep its inputs where a student's code can reach them.
    this.input = mutable ? new Input(Values.copy(input.arguments())) : input;
    this.arguments = this.input.arguments().toArray();
    this.checked = key != null;
    this.expected = key == null ? null : key.answerTo(this.input);
    this.origin = origin;
  }

  public Input input() {
    return input;
  }

  boolean isChecked() {
    return checked;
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

  /** What m and n stand for. */
  public List<Integer> sizes() {
    if (sizes == null) {
      sizes = exercise.sizes(input);
    }
    return sizes;
  }

  /** The largest of the input's sizes. */
  public int size() {
    return sizes().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  /** The nodes as they are before a call. */
  public InputNodes nodes() {
    if (nodes == null) {
      nodes = new InputNodes(input.arguments());
    }
    return nodes;
  }

  /** The arguments for one call. */
  @Nullable Object[] arguments() {
    return mutable ? Values.copy(arguments) : arguments;
  }

  /** The same for a call that is recorded. */
  RunInput forRecording() {
    boolean inPlace = exercise.rules().contains(Rule.NODES);
    @Nullable Object[] given = arguments();
    return mutable
        ? new RunInput(given, new InputNodes(Arrays.asList(given)), arguments, inPlace)
        : new RunInput(given, nodes(), null, inPlace);
  }

  @Nullable Shrinkable<Input> origin() {
    return origin;
  }
}
