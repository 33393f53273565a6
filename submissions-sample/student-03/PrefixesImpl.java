import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class PrefixesImpl implements Prefixes {
  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    if (vs.isEmpty()) {
      return cons(nil(), nil());
    }
    T v = vs.head();
    return cons(nil(), map(prefix -> cons(v, prefix), prefixes(vs.tail())));
  }

  private static <A, B> ConsList<B> map(Function<A, B> f, ConsList<A> list) {
    return list.isEmpty() ? nil() : cons(f.apply(list.head()), map(f, list.tail()));
  }
}
