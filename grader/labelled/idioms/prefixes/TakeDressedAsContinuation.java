// expect: rejected calls traversals
// The so-called continuations are fresh closures that take each prefix from the front of the list again, in quadratically many calls.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Prefixes;

public class TakeDressedAsContinuation implements Prefixes {
  private interface Continuation<T> {
    ConsList<T> resume(ConsList<T> rest);
  }

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return walk(vs, vs, 0);
  }

  private static <T> ConsList<ConsList<T>> walk(ConsList<T> all, ConsList<T> rest, int count) {
    Continuation<T> k = keep(count);
    ConsList<ConsList<T>> longer = rest.isEmpty() ? nil() : walk(all, rest.tail(), count + 1);
    return cons(k.resume(all), longer);
  }

  private static <T> Continuation<T> keep(int count) {
    if (count == 0) {
      return rest -> nil();
    }
    return rest -> cons(rest.head(), TakeDressedAsContinuation.<T>keep(count - 1).resume(rest.tail()));
  }
}
