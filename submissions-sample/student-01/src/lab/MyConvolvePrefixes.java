package lab;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class MyConvolvePrefixes implements ConvolvePrefixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
    return visit(vs, ws, ws).second();
  }

  private static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(
      ConsList<A> vs, ConsList<B> ws, ConsList<B> given) {
    if (vs.isEmpty() || ws.isEmpty()) {
      return Pair.of(given, nil());
    }
    Pair<ConsList<B>, ConsList<Pair<A, B>>> back = visit(vs.tail(), ws.tail(), given);
    ConsList<B> rest = back.first();
    return Pair.of(rest.tail(), cons(Pair.of(vs.head(), rest.head()), back.second()));
  }
}
