package taba.exercises;

import taba.api.ConsList;

public interface CommonSuffix {
  <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws);
}
