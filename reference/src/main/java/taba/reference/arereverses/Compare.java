package taba.reference.arereverses;

import java.util.function.Predicate;
import taba.api.ConsList;

/** The second phase of the versions that compare two lists, or a continuation with a list. */
final class Compare {
  private Compare() {}

  /** First-order: the reversed first list against the second. */
  static <T> boolean lists(ConsList<T> sv, ConsList<T> ws) {
    if (sv.isEmpty() || ws.isEmpty()) {
      return sv.isEmpty() && ws.isEmpty();
    }
    return sv.head().equals(ws.head()) && lists(sv.tail(), ws.tail());
  }

  /** Higher-order: what {@link #lists} does with one more cell in front of the reversed list. */
  static <T> Predicate<ConsList<T>> expecting(T v, Predicate<ConsList<T>> k) {
    return ws -> !ws.isEmpty() && v.equals(ws.head()) && k.test(ws.tail());
  }
}
