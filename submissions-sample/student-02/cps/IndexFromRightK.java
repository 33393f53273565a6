package cps;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class IndexFromRightK implements IndexFromRight {
  private record Search<T>(int remaining, Optional<T> found) {
    Search<T> pass(T v) {
      if (found.isPresent()) {
        return this;
      }
      return new Search<>(remaining - 1, remaining == 0 ? Optional.of(v) : Optional.empty());
    }
  }

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    return visit(vs, index, Search::found);
  }

  private <T, R> R visit(ConsList<T> vs, int index, Function<Search<T>, R> k) {
    if (vs.isEmpty()) {
      return k.apply(new Search<>(index, Optional.empty()));
    }
    return visit(vs.tail(), index, search -> k.apply(search.pass(vs.head())));
  }
}
