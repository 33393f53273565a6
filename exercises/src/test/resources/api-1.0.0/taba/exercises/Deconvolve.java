package taba.exercises;

import taba.api.ConsList;
import taba.api.Pair;

public interface Deconvolve {
  <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps);
}
