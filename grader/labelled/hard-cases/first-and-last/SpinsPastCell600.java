// expect: stopped
// It keeps the budget at every measured size, but stops moving after cell 600.
import java.util.*;
import taba.api.*;
import taba.exercises.*;

public class SpinsPastCell600 implements FirstAndLast {
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    if (vs.isEmpty()) return Optional.empty();
    T first = vs.head(), last = first;
    for (int n = 0; !vs.isEmpty(); n++) {
      last = vs.head();
      if (n < 600) vs = vs.tail();
    }
    return Optional.of(Pair.of(first, last));
  }
}
