package hw6;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class ConvolveSuffixesSolution implements ConvolveSuffixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    return visit(vs, ws, ws).second();
  }

  private <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> lag) {
    if (vs.isEmpty()) {
      while (!lead.isEmpty() && !lead.tail().isEmpty()) {
        lead = lead.tail();
        lag = lag.tail();
      }
      return Pair.of(lag, nil());
    }
    var back = visit(vs.tail(), lead.isEmpty() ? lead : lead.tail(), lag);
    ConsList<B> rest = back.first();
    if (rest.isEmpty()) {
      return back;
    }
    return Pair.of(rest.tail(), cons(Pair.of(vs.head(), rest.head()), back.second()));
  }
}
