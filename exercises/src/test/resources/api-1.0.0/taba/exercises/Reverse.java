package taba.exercises;

import taba.api.ConsList;

public interface Reverse {
  <T> ConsList<T> reverse(ConsList<T> vs);
}
