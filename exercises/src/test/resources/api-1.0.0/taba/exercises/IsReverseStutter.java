package taba.exercises;

import taba.api.ConsList;

public interface IsReverseStutter {
  <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws);
}
