// expect: accepted
// Six nested uses of a let helper name the values of each step, as in OCaml; one call takes two elements.
import java.util.Optional;
import java.util.function.Function;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapOddsEvenLength;

public class LetBindings implements SwapOddsEvenLength {
  static <V, R> R let(V value, Function<V, R> body) {
    return body.apply(value);
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    return walk(vs, vs).map(Pair::second);
  }

  static <T> Optional<Pair<ConsList<T>, ConsList<T>>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return Optional.of(Pair.of(all, ConsList.nil()));
    if (vs.tail().isEmpty()) return Optional.empty();
    return walk(vs.tail().tail(), all).map(back -> step(vs, back));
  }

  static <T> Pair<ConsList<T>, ConsList<T>> step(
      ConsList<T> vs, Pair<ConsList<T>, ConsList<T>> back) {
    return let(
        back.first(),
        even ->
            let(
                even.tail(),
                odd ->
                    let(
                        odd.head(),
                        moved ->
                            let(
                                vs.head(),
                                kept ->
                                    let(
                                        back.second(),
                                        done ->
                                            let(
                                                odd.tail(),
                                                rest ->
                                                    Pair.of(
                                                        rest,
                                                        ConsList.cons(
                                                            kept,
                                                            ConsList.cons(moved, done)))))))));
  }
}
