package taba.exercises;

import taba.api.ConsList;

public interface Catalan {
  long nextCatalan(ConsList<Long> cs);
}
