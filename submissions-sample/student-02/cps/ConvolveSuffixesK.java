package cps;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class ConvolveSuffixesK implements ConvolveSuffixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    return ConvolveSuffixesK.<A, B>there(vs, ws, ws, rest -> pairs -> pairs);
  }

  private static <A, B> ConsList<Pair<A, B>> there(
      ConsList<A> vs,
      ConsList<B> lead,
      ConsList<B> ws,
      Function<ConsList<B>, UnaryOperator<ConsList<Pair<A, B>>>> k) {
    if (vs.isEmpty()) {
      return k.apply(forth(lead, ws)).apply(nil());
    }
    A v = vs.head();
    return ConvolveSuffixesK.<A, B>there(
        vs.tail(),
        lead.isEmpty() ? lead : lead.tail(),
        ws,
        rest ->
            pairs ->
                rest.isEmpty()
                    ? pairs
                    : k.apply(rest.tail()).apply(cons(Pair.of(v, rest.head()), pairs)));
  }

  private static <B> ConsList<B> forth(ConsList<B> lead, ConsList<B> lag) {
    return lead.isEmpty() ? lag : forth(lead.tail(), lag.tail());
  }
}
