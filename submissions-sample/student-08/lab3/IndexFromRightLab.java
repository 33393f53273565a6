package lab3;

import java.util.Optional;
import java.util.function.IntFunction;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class IndexFromRightLab implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    IntFunction<Optional<T>> tooShort = n -> Optional.empty();
    IntFunction<Optional<T>> lookup =
        vs.foldLeft(tooShort, (k, v) -> n -> n == 0 ? Optional.of(v) : k.apply(n - 1));
    return lookup.apply(index);
  }
}
