package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;

public interface Convolve {
  <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws);
}
