package lab;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class MyConvolveSuffixes implements ConvolveSuffixes {
  private record Cursors<A, B>(ConsList<B> right, ConsList<Pair<A, B>> result) {}

  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    return visit(vs, ws, ws).result();
  }

  private <A, B> Cursors<A, B> visit(ConsList<A> vs, ConsList<B> ws, ConsList<B> lag) {
    if (vs instanceof ConsList.Cons<A> v && ws instanceof ConsList.Cons<B> w) {
      return pairUp(v.head(), visit(v.tail(), w.tail(), lag));
    } else if (vs instanceof ConsList.Cons<A> v) {
      return pairUp(v.head(), visit(v.tail(), ws, lag));
    } else if (ws instanceof ConsList.Cons<B> w) {
      return visit(vs, w.tail(), lag.tail());
    } else {
      return new Cursors<>(lag, new ConsList.Nil<>());
    }
  }

  private <A, B> Cursors<A, B> pairUp(A v, Cursors<A, B> cursors) {
    if (cursors.right() instanceof ConsList.Cons<B> w) {
      return new Cursors<>(w.tail(), new ConsList.Cons<>(Pair.of(v, w.head()), cursors.result()));
    }
    return cursors;
  }
}
