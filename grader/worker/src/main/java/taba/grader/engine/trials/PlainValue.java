package taba.grader.engine.trials;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.api.EtaRedex;
import taba.api.Pair;
import taba.grader.engine.probe.GivenObject;
import taba.grader.engine.recorder.ValueFormatter;
import taba.grader.support.notation.ListShape;
import taba.schema.Schema;

/** An answer copied out of the student's objects, so that it can be compared with the right one. */
public sealed interface PlainValue {
  int MAX_ELEMENTS = 2_000;
  int MAX_NESTING = 4;
  int MAX_WIDTH = 80;

  /** A list or an array. */
  record Sequence(List<PlainValue> elements) implements PlainValue {}

  /** A pair, or a redex with its depth. */
  record Couple(PlainValue first, PlainValue second) implements PlainValue {}

  /** An int or a long. */
  record WholeNumber(long value) implements PlainValue {}

  /** Anything else, as a report shows it. */
  record Atom(String text) implements PlainValue {}

  /** An Optional that is present stands for its content. This may run student code. */
  static PlainValue of(@Nullable Object value) {
    return of(value, MAX_NESTING);
  }

  private static PlainValue of(@Nullable Object value, int nesting) {
    if (nesting == 0) {
      return new Atom(ValueFormatter.show(value, MAX_WIDTH));
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      return of(optional.get(), nesting - 1);
    } else if (value instanceof Pair<?, ?> pair) {
      return new Couple(of(pair.first(), nesting - 1), of(pair.second(), nesting - 1));
    } else if (value instanceof EtaRedex<?> redex) {
      return new Couple(of(redex.expression(), 0), new WholeNumber(redex.depth()));
    } else if (value instanceof Long || value instanceof Integer) {
      return new WholeNumber(((Number) value).longValue());
    } else if (value != null && value.getClass().isArray()) {
      List<PlainValue> elements = new ArrayList<>();
      for (int i = 0; i < Math.min(Array.getLength(value), MAX_ELEMENTS); i++) {
        elements.add(of(Array.get(value, i), nesting - 1));
      }
      return new Sequence(elements);
    }
    ListShape list =
        value instanceof GivenObject
            ? Schema.ofValue(value).flatMap(ListShape::of).orElse(null)
            : null;
    if (list == null) {
      return of(value, 0);
    }
    List<PlainValue> elements = new ArrayList<>();
    Object rest = value;
    for (;
        rest != null && list.cell().isInstance(rest) && elements.size() < MAX_ELEMENTS;
        rest = list.next(rest)) {
      List<@Nullable Object> data = list.data(rest);
      elements.add(of(data.size() == 1 ? data.get(0) : data.toArray(), nesting - 1));
    }
    // A list with a cycle, or without its proper end, is shown as it is.
    return list.isEnd(rest) ? new Sequence(elements) : of(value, 0);
  }

  default String text() {
    if (this instanceof Sequence list) {
      return list.elements().stream().map(PlainValue::text).toList().toString();
    } else if (this instanceof Couple pair) {
      return "(" + pair.first().text() + ", " + pair.second().text() + ")";
    }
    return this instanceof WholeNumber number
        ? Long.toString(number.value())
        : ((Atom) this).text();
  }
}
