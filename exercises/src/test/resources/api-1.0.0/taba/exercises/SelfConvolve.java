package taba.exercises;

import taba.api.ConsList;
import taba.api.Pair;

public interface SelfConvolve {
  <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs);
}
