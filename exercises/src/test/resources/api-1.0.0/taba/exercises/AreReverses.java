package taba.exercises;

import taba.api.ConsList;

public interface AreReverses {
  <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws);
}
