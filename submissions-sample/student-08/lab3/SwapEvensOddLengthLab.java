package lab3;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapEvensOddLength;

public class SwapEvensOddLengthLab implements SwapEvensOddLength {
  @Override
  public <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs) {
    if (length(vs) % 2 == 0) {
      return Optional.empty();
    }
    return Optional.of(visit(vs, true, vs).second());
  }

  private static int length(ConsList<?> vs) {
    return vs.foldLeft(0, (count, element) -> count + 1);
  }

  private static <T> Pair<ConsList<T>, ConsList<T>> visit(
      ConsList<T> rest, boolean swap, ConsList<T> whole) {
    if (rest.isEmpty()) {
      return Pair.of(whole, nil());
    }
    var back = visit(rest.tail(), !swap, whole);
    T element = swap ? back.first().head() : rest.head();
    return Pair.of(back.first().tail(), cons(element, back.second()));
  }
}
