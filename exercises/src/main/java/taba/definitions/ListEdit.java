package taba.definitions;

import static taba.definitions.InputLists.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import taba.spi.Element;

/**
 * A small change to a list of numbers, which turns an input with a positive answer into a near
 * miss.
 */
enum ListEdit {
  NONE,
  /** One value becomes another with the same {@linkplain Element#hashCode hash code}. */
  CHANGE,
  /** One value becomes a copy of the next. */
  COPY,
  /** Two neighbours trade places. */
  SWAP,
  DROP,
  /** One value occurs twice. */
  REPEAT,
  TRUNCATE,
  /** Up to three more values follow the last. */
  EXTEND,
  REVERSE;

  /** The values with this edit. Every place is valid: it wraps around. */
  List<Integer> applyTo(List<Integer> values, int place) {
    List<Integer> edited = new ArrayList<>(values);
    if (this == EXTEND) {
      edited.addAll(range(0, 1 + place % 3));
    } else if (!values.isEmpty()) {
      int at = place % values.size();
      int next = (at + 1) % values.size();
      switch (this) {
        case CHANGE -> edited.set(at, values.get(at) ^ 1);
        case COPY -> edited.set(at, values.get(next));
        case SWAP -> Collections.swap(edited, at, next);
        case DROP -> edited.remove(at);
        case REPEAT -> edited.add(at, values.get(at));
        case TRUNCATE -> edited.subList(at, values.size()).clear();
        case REVERSE -> Collections.reverse(edited);
        case NONE, EXTEND -> {}
      }
    }
    return edited;
  }

  /** The values as they are, changed at each place, reversed, and a cell off at either end. */
  static List<List<Integer>> nearMisses(List<Integer> values) {
    List<List<Integer>> near = new ArrayList<>();
    near.add(values);
    for (int place = 0; place < values.size(); place++) {
      near.add(CHANGE.applyTo(values, place));
    }
    near.add(REVERSE.applyTo(values, 0));
    near.add(DROP.applyTo(values, 0));
    near.add(DROP.applyTo(values, values.size() - 1));
    near.add(REPEAT.applyTo(values, 0));
    near.add(EXTEND.applyTo(values, 0));
    return near;
  }
}
