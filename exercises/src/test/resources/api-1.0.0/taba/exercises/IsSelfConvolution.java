package taba.exercises;

import taba.api.ConsList;
import taba.api.Pair;

public interface IsSelfConvolution {
  <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps);
}
