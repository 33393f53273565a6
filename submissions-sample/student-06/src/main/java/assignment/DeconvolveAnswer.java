package assignment;

import static taba.api.ConsList.cons;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class DeconvolveAnswer implements Deconvolve {
  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    ConsList<A> xs = ps.foldRight(ConsList.<A>nil(), (pair, rest) -> cons(pair.first(), rest));
    ConsList<B> ys = ps.foldLeft(ConsList.<B>nil(), (rest, pair) -> cons(pair.second(), rest));
    return Pair.of(xs, ys);
  }
}
