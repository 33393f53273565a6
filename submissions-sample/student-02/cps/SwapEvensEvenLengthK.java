package cps;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.SwapEvensEvenLength;

public class SwapEvensEvenLengthK implements SwapEvensEvenLength {
  private record State<T>(ConsList<T> cursor, ConsList<T> result) {}

  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    Function<State<T>, ConsList<T>> wayBack = State::result;
    ConsList<T> rest = vs;
    while (!rest.isEmpty()) {
      rest = rest.tail();
      if (rest.isEmpty()) {
        return Optional.empty();
      }
      wayBack = stepKeeping(rest.head()).andThen(wayBack);
      rest = rest.tail();
    }
    return Optional.of(wayBack.apply(new State<>(vs, nil())));
  }

  private static <T> Function<State<T>, State<T>> stepKeeping(T kept) {
    return state ->
        new State<>(
            state.cursor().tail().tail(), cons(state.cursor().head(), cons(kept, state.result())));
  }
}
