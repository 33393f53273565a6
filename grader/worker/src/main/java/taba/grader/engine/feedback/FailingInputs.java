package taba.grader.engine.feedback;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import taba.grader.engine.trials.PlainValue;
import taba.schema.Schema;

/** Finds the one kind of input on which a solution fails, such as those of odd length. */
final class FailingInputs {
  /** One failing input shows no pattern, unless it is the only one of its kind. */
  private static final int MIN_FAILURES = 2;

  private final List<ObservedAnswer> all;
  private final List<ObservedAnswer> failures;

  /** Whether the first argument is a list. */
  private final boolean lists;

  private final String refusal;

  FailingInputs(List<ObservedAnswer> small, Method method) {
    this.lists =
        Schema.of(method.getParameterTypes()[0])
            .filter(schema -> schema.form() == Schema.Form.CHAIN)
            .isPresent();
    this.refusal = method.getReturnType() == Optional.class ? "empty" : "false";
    this.all = small;
    this.failures = small.stream().filter(answer -> !answer.isRight()).toList();
  }

  Optional<AnswerPattern> find() {
    if (failures.isEmpty()) {
      return Optional.empty();
    }

    if (all.stream()
        .allMatch(answer -> answer.actual() != null && isRefusal(answer) != answer.isNegative())) {
      return Optional.of(
          new AnswerPattern(
              "It refuses every input that it should accept, and accepts every other.", null));
    } else if (lists && only(answer -> answer.sizes().contains(0))) {
      return pattern("when a list is empty");
    } else if (lists && only(answer -> answer.trial().size() == 1)) {
      return pattern("on lists of one element");
    } else if (lists && hasSeveralSizes() && only(answer -> length(answer) % 2 == 1)) {
      return pattern("on lists of odd length");
    } else if (lists && hasSeveralSizes() && only(answer -> length(answer) % 2 == 0)) {
      return pattern("on lists of even length");
    } else if (lists && several(answer -> length(answer) < lastLength(answer))) {
      return pattern("when the second list is the longer");
    } else if (lists && several(answer -> length(answer) > lastLength(answer))) {
      return pattern("when the first list is the longer");
    } else if (lists && several(answer -> length(answer) != lastLength(answer))) {
      return pattern("when the lengths differ");
    } else if (several(answer -> answer.actual() != null && answer.isNegative())) {
      return pattern("where the answer should be " + refusal);
    } else if (failures.stream().allMatch(FailingInputs::isRefusal)) {
      return pattern("by answering " + refusal + " where it should not");
    }
    return Optional.empty();
  }

  /** It is no pattern if the inputs that pass are just those that have no answer to get wrong. */
  private boolean only(Predicate<ObservedAnswer> kind) {
    return failures.stream().allMatch(kind)
        && all.stream().anyMatch(answer -> !kind.test(answer) && !answer.isNegative());
  }

  private static boolean isRefusal(ObservedAnswer answer) {
    return PlainValue.of(false).equals(answer.actual())
        || PlainValue.of(Optional.empty()).equals(answer.actual());
  }

  private boolean several(Predicate<ObservedAnswer> kind) {
    return failures.size() >= MIN_FAILURES && only(kind);
  }

  private boolean hasSeveralSizes() {
    return failures.stream().map(FailingInputs::length).distinct().count() >= MIN_FAILURES;
  }

  private static int length(ObservedAnswer answer) {
    return answer.sizes().get(0);
  }

  private static int lastLength(ObservedAnswer answer) {
    return answer.sizes().get(answer.sizes().size() - 1);
  }

  private static Optional<AnswerPattern> pattern(String when) {
    return Optional.of(
        new AnswerPattern("In the tests with small inputs, it fails only " + when + ".", null));
  }
}
