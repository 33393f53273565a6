package taba.reference.index;

import taba.api.ConsList;

/** The list functions that the two non-solutions are made of. */
final class ListFunctions {
  private ListFunctions() {}

  static int length(ConsList<?> vs) {
    return vs.isEmpty() ? 0 : 1 + length(vs.tail());
  }

  static <T> T nth(ConsList<T> vs, int index) {
    return index == 0 ? vs.head() : nth(vs.tail(), index - 1);
  }
}
