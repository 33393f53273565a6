package cps;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class IsReverseStutterK implements IsReverseStutter {
  @Override
  public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
    Predicate<ConsList<T>> k = ConsList::isEmpty;
    for (ConsList<T> rest = vs; !rest.isEmpty(); rest = rest.tail()) {
      k = startsWith(rest.head(), startsWith(rest.head(), k));
    }
    return k.test(ws);
  }

  private static <T> Predicate<ConsList<T>> startsWith(T expected, Predicate<ConsList<T>> then) {
    return ws ->
        ws instanceof ConsList.Cons<T> w && expected.equals(w.head()) && then.test(w.tail());
  }
}
