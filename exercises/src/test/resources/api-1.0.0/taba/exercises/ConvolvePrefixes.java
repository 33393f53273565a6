package taba.exercises;

import taba.api.ConsList;
import taba.api.Pair;

public interface ConvolvePrefixes {
  <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws);
}
