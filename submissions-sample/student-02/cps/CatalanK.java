package cps;

import taba.api.ConsList;
import taba.exercises.Catalan;

public class CatalanK implements Catalan {
  interface Cont {
    long apply(ConsList<Long> ws, long sum);
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    return walk(cs, cs, (ws, sum) -> sum);
  }

  private long walk(ConsList<Long> vs, ConsList<Long> all, Cont k) {
    if (vs.isEmpty()) {
      return k.apply(all, 0);
    }
    return walk(vs.tail(), all, (ws, sum) -> k.apply(ws.tail(), sum + vs.head() * ws.head()));
  }
}
