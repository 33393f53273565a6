package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;

public interface FirstAndLast {
  <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs);
}
