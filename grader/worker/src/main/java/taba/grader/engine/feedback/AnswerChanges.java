package taba.grader.engine.feedback;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import taba.grader.engine.trials.PlainValue;
import taba.grader.engine.trials.PlainValue.Couple;
import taba.grader.engine.trials.PlainValue.Sequence;
import taba.grader.engine.trials.PlainValue.WholeNumber;

/** The ways in which a wrong answer is often a changed form of the right one. */
final class AnswerChanges {
  private AnswerChanges() {}

  static PlainValue reversed(PlainValue value) {
    if (!(value instanceof Sequence list)) {
      return value;
    }
    List<PlainValue> elements = new ArrayList<>(list.elements());
    Collections.reverse(elements);
    return new Sequence(elements);
  }

  /** In a list of pairs, reverses the order of the first components alone, or of the second. */
  static PlainValue withOneSideReversed(PlainValue value, boolean first) {
    if (!(value instanceof Sequence list)) {
      return value;
    }
    List<PlainValue> pairs = new ArrayList<>(list.elements());
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i) instanceof Couple own
          && list.elements().get(pairs.size() - 1 - i) instanceof Couple mirror) {
        pairs.set(i, new Couple((first ? mirror : own).first(), (first ? own : mirror).second()));
      }
    }
    return new Sequence(pairs);
  }

  /** Repeats the last element of a list, or in a list of pairs the last pair's chosen component. */
  static PlainValue withOneSideRepeated(PlainValue value, boolean first) {
    if (!(value instanceof Sequence list) || list.elements().isEmpty()) {
      return value;
    }
    PlainValue last = list.elements().get(list.elements().size() - 1);
    List<PlainValue> elements = new ArrayList<>(list.elements());
    elements.replaceAll(
        element ->
            element instanceof Couple own && last instanceof Couple end
                ? new Couple((first ? end : own).first(), (first ? own : end).second())
                : last);
    return new Sequence(elements);
  }

  static PlainValue sorted(PlainValue value) {
    return value instanceof Sequence list
        ? new Sequence(
            list.elements().stream().sorted(Comparator.comparing(PlainValue::text)).toList())
        : value;
  }

  static PlainValue swapped(PlainValue value) {
    if (value instanceof Sequence list) {
      return new Sequence(list.elements().stream().map(AnswerChanges::swapped).toList());
    }
    return value instanceof Couple pair ? new Couple(pair.second(), pair.first()) : value;
  }

  /** Changes the chosen components of a pair, or with both chosen each element of a list. */
  static PlainValue inParts(
      PlainValue value, UnaryOperator<PlainValue> change, boolean first, boolean second) {
    if (value instanceof Couple pair) {
      return new Couple(
          first ? change.apply(pair.first()) : pair.first(),
          second ? change.apply(pair.second()) : pair.second());
    }
    return value instanceof Sequence list && first && second
        ? new Sequence(list.elements().stream().map(change).toList())
        : value;
  }

  static PlainValue without(PlainValue value, boolean first) {
    if (!(value instanceof Sequence list) || list.elements().isEmpty()) {
      return value;
    }
    int size = list.elements().size();
    return new Sequence(list.elements().subList(first ? 1 : 0, first ? size : size - 1));
  }

  static PlainValue plus(PlainValue value, int offset) {
    return value instanceof WholeNumber number
        ? new WholeNumber(number.value() + offset)
        : inParts(value, part -> plus(part, offset), true, true);
  }
}
