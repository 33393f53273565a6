package taba.grader.engine.feedback;

import taba.grader.engine.trials.PlainValue;
import taba.grader.engine.trials.PlainValue.Couple;
import taba.grader.engine.trials.PlainValue.Sequence;
import taba.grader.support.Numbers;
import taba.grader.support.Texts;

/** Says where a long answer first differs from the right one. */
final class FirstDifference {
  /** Lists of up to this many elements are compared at a glance. */
  private static final int MAX_SHORT = 4;

  private static final int MAX_WIDTH = 80;

  private FirstDifference() {}

  /** A sentence with a space before it, or nothing if the answers are short or are no lists. */
  static String describe(PlainValue expected, PlainValue actual) {
    if (expected instanceof Couple due && actual instanceof Couple got) {
      return due.first().equals(got.first())
          ? describe(due.second(), got.second())
          : describe(due.first(), got.first());
    }
    if (!(expected instanceof Sequence due && actual instanceof Sequence got)
        || Math.max(due.elements().size(), got.elements().size()) <= MAX_SHORT
        || due.equals(got)) {
      return "";
    }
    int at = index(due, got);
    if (at == got.elements().size()) {
      return " It is right as far as it goes, but ends after " + Numbers.count(at, "element") + ".";
    } else if (at == due.elements().size()) {
      return " It should end after " + Numbers.count(at, "element") + ", but goes on.";
    }
    return " It first differs at index %d, where %s is due and it has %s."
        .formatted(at, shown(due.elements().get(at)), shown(got.elements().get(at)));
  }

  /** The length of the shorter list, if the other starts with it. */
  static int index(Sequence one, Sequence other) {
    int shared = Math.min(one.elements().size(), other.elements().size());
    int at = 0;
    while (at < shared && one.elements().get(at).equals(other.elements().get(at))) {
      at++;
    }
    return at;
  }

  private static String shown(PlainValue value) {
    return Texts.shortened(value.text(), MAX_WIDTH);
  }
}
