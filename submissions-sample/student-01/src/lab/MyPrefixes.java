package lab;

import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class MyPrefixes implements Prefixes {
  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return ConsList.cons(ConsList.nil(), prefixesUnder(Function.<ConsList<T>>identity(), vs));
  }

  private static <T> Function<ConsList<T>, ConsList<T>> prepend(T element) {
    return list -> ConsList.cons(element, list);
  }

  private static <T> ConsList<ConsList<T>> prefixesUnder(
      Function<ConsList<T>, ConsList<T>> context, ConsList<T> vs) {
    if (vs.isEmpty()) {
      return ConsList.nil();
    }
    Function<ConsList<T>, ConsList<T>> deeper = context.compose(prepend(vs.head()));
    ConsList<ConsList<T>> longer = prefixesUnder(deeper, vs.tail());
    return ConsList.cons(deeper.apply(ConsList.nil()), longer);
  }
}
