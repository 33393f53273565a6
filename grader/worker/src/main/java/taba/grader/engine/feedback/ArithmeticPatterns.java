package taba.grader.engine.feedback;

import java.util.Optional;
import taba.grader.engine.trials.PlainValue;

/** Recognises a number that is wrong because it was computed in too narrow a type. */
final class ArithmeticPatterns {
  /** A float holds every whole number up to this one exactly. */
  private static final long MAX_EXACT_FLOAT = 1 << 24;

  /** Rounding in a float leaves an error well below this share of the number. */
  private static final double MAX_ROUNDING = 1e-5;

  private ArithmeticPatterns() {}

  static Optional<AnswerPattern> find(ObservedAnswer answer) {
    PlainValue expected = answer.expected();
    PlainValue actual = answer.actual();
    if (expected instanceof PlainValue.Sequence due && actual instanceof PlainValue.Sequence got) {
      int at = FirstDifference.index(due, got);
      if (due.elements().size() == got.elements().size() && at < due.elements().size()) {
        expected = due.elements().get(at);
        actual = got.elements().get(at);
      }
    }
    return expected instanceof PlainValue.WholeNumber due
            && actual instanceof PlainValue.WholeNumber got
        ? find(due.value(), got.value())
        : Optional.empty();
  }

  private static Optional<AnswerPattern> find(long due, long got) {
    if ((int) due == (int) got
        || (due != (int) due && (got == Integer.MAX_VALUE || got == Integer.MIN_VALUE))) {
      return Optional.of(
          new AnswerPattern(
              "An int overflows: the answer is right for small numbers, but loses what does not fit in 32 bits.",
              "Keep every element, product and sum in a long. Look for int, intValue() or a cast to int."));
    }
    double size = Math.abs((double) due);
    if (size > MAX_EXACT_FLOAT && Math.abs((double) (due - got)) < size * MAX_ROUNDING) {
      return Optional.of(
          new AnswerPattern(
              "The number is rounded: it is nearly right, as when it is computed in a double or a float.",
              "A double cannot hold every long exactly. Keep every product and sum in a long."));
    }
    return Optional.empty();
  }
}
