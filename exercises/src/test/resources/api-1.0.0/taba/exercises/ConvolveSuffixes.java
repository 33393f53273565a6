package taba.exercises;

import taba.api.ConsList;
import taba.api.Pair;

public interface ConvolveSuffixes {
  <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws);
}
