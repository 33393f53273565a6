package assignment;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class FirstAndLastAnswer implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    return vs.foldRight(Optional.<Pair<T, T>>empty(), FirstAndLastAnswer::extend);
  }

  private static <T> Optional<Pair<T, T>> extend(T v, Optional<Pair<T, T>> ends) {
    T last = ends.map(Pair::second).orElse(v);
    return Optional.of(Pair.of(v, last));
  }
}
