package taba.grader.engine.feedback;

import static taba.grader.engine.feedback.AnswerChanges.inParts;
import static taba.grader.engine.feedback.AnswerChanges.plus;
import static taba.grader.engine.feedback.AnswerChanges.reversed;
import static taba.grader.engine.feedback.AnswerChanges.sorted;
import static taba.grader.engine.feedback.AnswerChanges.swapped;
import static taba.grader.engine.feedback.AnswerChanges.withOneSideRepeated;
import static taba.grader.engine.feedback.AnswerChanges.withOneSideReversed;
import static taba.grader.engine.feedback.AnswerChanges.without;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.api.Pair;
import taba.grader.engine.trials.PlainValue;
import taba.grader.engine.trials.PlainValue.Sequence;
import taba.grader.engine.trials.TestInputs;
import taba.grader.support.notation.ListShape;
import taba.schema.Schema;
import taba.spi.Input;

/** Finds a rule that turns the right answers into a solution's, on every small input. */
public final class AnswerPatterns {
  private static final String REVERSED_HINT =
      "The calls meet the elements from first to last, and the returns from last to first. See in the trace where each element of the result is taken from, and whether it should come from the other direction.";

  private final TestInputs inputs;
  private final ObservedAnswer shown;
  private final List<ObservedAnswer> small;

  /** The answer that is shown is the report's counterexample. A pattern must explain it too. */
  public AnswerPatterns(TestInputs inputs, ObservedAnswer shown, List<ObservedAnswer> small) {
    this.inputs = inputs;
    this.shown = shown;
    this.small = small;
  }

  public Optional<AnswerPattern> find() {
    return Stream.<Supplier<Optional<AnswerPattern>>>of(
            this::sibling,
            this::order,
            this::offByOne,
            this::stuck,
            this::permuted,
            this::shiftedArgument,
            this::printedForms,
            () -> ArithmeticPatterns.find(shown),
            () -> new FailingInputs(small, inputs.method()).find())
        .map(Supplier::get)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<AnswerPattern> sibling() {
    return SiblingExercises.find(inputs, Stream.concat(Stream.of(shown), small.stream()).toList());
  }

  private Optional<AnswerPattern> permuted() {
    return holds(
            answer ->
                answer.actual() instanceof Sequence got
                    ? sorted(answer.expected()).equals(sorted(got))
                    : answer.isRight())
        ? pattern(
            "Every answer has the right elements, but in another order.",
            "Compare the two orders on the input above, and read again what the statement says of the order.")
        : Optional.empty();
  }

  private Optional<AnswerPattern> order() {
    boolean reversed = explains(AnswerChanges::reversed);
    boolean swapped = explains(AnswerChanges::swapped);
    if (reversed && swapped) {
      return pattern(
          "Every answer is in reverse order, which here is the same as having the components of"
              + " each pair swapped.");
    } else if (swapped) {
      return pattern("The two components of each pair are swapped.");
    } else if (reversed) {
      return pattern("Every answer has the right elements in reverse order.", REVERSED_HINT);
    } else if (explains(value -> reversed(swapped(value)))) {
      return pattern("Every answer is in reverse order, with the components of each pair swapped.");
    } else if (explains(value -> withOneSideReversed(value, false))
        || explains(value -> withOneSideReversed(value, true))) {
      return pattern(
          "The pairs join first with first and last with last, where one side should run backward.",
          "The two components are taken in the same direction. Take one of them in the calls, and the other in the returns.");
    } else if (explains(value -> inParts(value, AnswerChanges::reversed, true, true))) {
      return pattern("Each list inside the answer is in reverse order.", REVERSED_HINT);
    } else if (explains(value -> inParts(value, AnswerChanges::reversed, true, false))) {
      return pattern("The first list of the answer is in reverse order.", REVERSED_HINT);
    } else if (explains(value -> inParts(value, AnswerChanges::reversed, false, true))) {
      return pattern("The second list of the answer is in reverse order.", REVERSED_HINT);
    }
    return Optional.empty();
  }

  private Optional<AnswerPattern> offByOne() {
    if (explains(value -> without(value, true))) {
      return pattern("It is off by one: every answer lacks its first element.");
    } else if (explains(value -> without(value, false))) {
      return pattern("It is off by one: every answer lacks its last element.");
    } else if (holds(answer -> hasOneMore(answer, true))) {
      return pattern("It is off by one: every answer has an extra element in front.");
    } else if (holds(answer -> hasOneMore(answer, false))) {
      return pattern("It is off by one: every answer has an extra element at the end.");
    }
    for (int offset : new int[] {1, -1}) {
      if (explains(value -> plus(value, offset))) {
        return pattern(
            "It is off by one: the number in every answer is 1 too "
                + (offset > 0 ? "large." : "small."));
      }
    }
    return Optional.empty();
  }

  /** Whether one element is used again and again, where the right answer moves on. */
  private Optional<AnswerPattern> stuck() {
    boolean repeats =
        explains(value -> withOneSideRepeated(value, true))
            || explains(value -> withOneSideRepeated(value, false));
    return repeats
        ? pattern(
            "One element is used again and again, where the right answer moves on to the next.")
        : Optional.empty();
  }

  /** Whether it gives the answers that are due for an int argument that is one more or less. */
  private Optional<AnswerPattern> shiftedArgument() {
    var parameters = inputs.method().getParameters();
    for (int i = 0; i < parameters.length; i++) {
      int argument = i;
      for (int offset : parameters[i].getType() == int.class ? new int[] {1, -1} : new int[0]) {
        if (holds(answer -> answersAsFor(answer, argument, offset))) {
          return pattern(
              "It is off by one: it gives the answer that is due for %s %s 1."
                  .formatted(parameters[i].getName(), offset > 0 ? "+" : "-"));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<AnswerPattern> printedForms() {
    List<@Nullable Object> elements = new ArrayList<>();
    shown.trial().input().arguments().forEach(argument -> addElements(argument, elements));
    boolean lookAlikes =
        elements.stream().distinct().count()
            > elements.stream().map(String::valueOf).distinct().count();
    return lookAlikes && small.stream().allMatch(ObservedAnswer::isRight)
        ? pattern(
            "Two elements of the input print alike but are not equal, and it takes them for equal.",
            "Compare elements with equals, not by their toString or hashCode.")
        : Optional.empty();
  }

  private static void addElements(@Nullable Object value, List<@Nullable Object> elements) {
    ListShape list = Schema.ofValue(value).flatMap(ListShape::of).orElse(null);
    if (list != null) {
      list.schema().nodes(value).stream()
          .filter(list.cell()::isInstance)
          .flatMap(cell -> list.data(cell).stream())
          .forEach(element -> addElements(element, elements));
    } else if (value instanceof Pair<?, ?> pair) {
      addElements(pair.first(), elements);
      addElements(pair.second(), elements);
    } else {
      elements.add(value);
    }
  }

  private boolean answersAsFor(ObservedAnswer answer, int argument, int offset) {
    List<@Nullable Object> arguments = new ArrayList<>(answer.trial().input().arguments());
    int shifted = (Integer) Objects.requireNonNull(arguments.get(argument)) + offset;
    arguments.set(argument, shifted);
    return shifted < 0
        || inputs
            .rightAnswer(new Input(arguments))
            .filter(due -> due.equals(answer.actual()))
            .isPresent();
  }

  private boolean explains(UnaryOperator<PlainValue> change) {
    return holds(answer -> change.apply(answer.expected()).equals(answer.actual()));
  }

  private boolean holds(Predicate<ObservedAnswer> test) {
    return test.test(shown) && small.stream().allMatch(test);
  }

  private static boolean hasOneMore(ObservedAnswer answer, boolean inFront) {
    if (!(answer.actual() instanceof Sequence list) || list.elements().isEmpty()) {
      return answer.isRight();
    }
    return without(list, inFront).equals(answer.expected());
  }

  private static Optional<AnswerPattern> pattern(String cause) {
    return Optional.of(new AnswerPattern(cause, null));
  }

  private static Optional<AnswerPattern> pattern(String cause, String hint) {
    return Optional.of(new AnswerPattern(cause, hint));
  }
}
