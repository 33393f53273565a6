package lab3;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class FirstAndLastLab implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    if (vs instanceof ConsList.Cons<T> cell) {
      return finish(cell.head(), cell.head(), cell.tail());
    }
    return Optional.empty();
  }

  private static <T> Optional<Pair<T, T>> finish(T first, T latest, ConsList<T> rest) {
    if (rest instanceof ConsList.Cons<T> cell) {
      return finish(first, cell.head(), cell.tail());
    }
    return Optional.of(Pair.of(first, latest));
  }
}
