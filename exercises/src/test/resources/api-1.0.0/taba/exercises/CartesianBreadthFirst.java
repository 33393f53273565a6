package taba.exercises;

import taba.api.ConsList;
import taba.api.Pair;

public interface CartesianBreadthFirst {
  <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws);
}
