package taba.exercises;

import taba.api.ConsList;

public interface Prefixes {
  <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs);
}
