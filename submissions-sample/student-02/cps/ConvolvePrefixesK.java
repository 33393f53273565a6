package cps;

import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class ConvolvePrefixesK implements ConvolvePrefixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    BiFunction<ConsList<B>, ConsList<Pair<A, B>>, ConsList<Pair<A, B>>> k = (rest, pairs) -> pairs;
    ConsList<A> left = vs;
    ConsList<B> right = ws;
    while (!left.isEmpty() && !right.isEmpty()) {
      A v = left.head();
      var outer = k;
      k = (rest, pairs) -> outer.apply(rest.tail(), ConsList.cons(Pair.of(v, rest.head()), pairs));
      left = left.tail();
      right = right.tail();
    }
    return k.apply(ws, ConsList.nil());
  }
}
