package taba.definitions;

import static taba.definitions.Lists.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A small change that turns a positive input into a near miss. */
enum Flaw {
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

  /** The values with this flaw. Every place is valid: it wraps around. */
  List<Integer> in(List<Integer> values, int place) {
    List<Integer> flawed = new ArrayList<>(values);
    if (this == EXTEND) {
      flawed.addAll(range(0, 1 + place % 3));
    } else if (!values.isEmpty()) {
      int at = place % values.size();
      int next = (at + 1) % values.size();
      switch (this) {
        case CHANGE -> flawed.set(at, values.get(at) ^ 1);
        case COPY -> flawed.set(at, values.get(next));
        case SWAP -> Collections.swap(flawed, at, next);
        case DROP -> flawed.remove(at);
        case REPEAT -> flawed.add(at, values.get(at));
        case TRUNCATE -> flawed.subList(at, values.size()).clear();
        case REVERSE -> Collections.reverse(flawed);
        case NONE, EXTEND -> {}
      }
    }
    return flawed;
  }

  /** The values as they are, changed at each place, reversed, and a cell off at either end. */
  static List<List<Integer>> around(List<Integer> values) {
    List<List<Integer>> near = new ArrayList<>();
    near.add(values);
    for (int place = 0; place < values.size(); place++) {
      near.add(CHANGE.in(values, place));
    }
    near.add(REVERSE.in(values, 0));
    near.add(DROP.in(values, 0));
    near.add(DROP.in(values, values.size() - 1));
    near.add(REPEAT.in(values, 0));
    near.add(EXTEND.in(values, 0));
    return near;
  }
}
