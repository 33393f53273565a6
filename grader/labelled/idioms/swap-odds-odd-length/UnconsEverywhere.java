// expect: accepted
// One uncons helper takes the first element, two more at each call and two at each return.
import java.util.Optional;
import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapOddsOddLength;

public class UnconsEverywhere implements SwapOddsOddLength {
  static <T, R> Optional<R> uncons(ConsList<T> list, BiFunction<T, ConsList<T>, Optional<R>> body) {
    return list.isEmpty() ? Optional.empty() : body.apply(list.head(), list.tail());
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs) {
    return uncons(
        vs,
        (first, others) -> walk(others, others).map(back -> ConsList.cons(first, back.second())));
  }

  static <T> Optional<Pair<ConsList<T>, ConsList<T>>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return Optional.of(Pair.of(all, ConsList.nil()));
    return uncons(
        vs,
        (odd, more) ->
            uncons(
                more,
                (even, tail) ->
                    walk(tail, all)
                        .flatMap(
                            back ->
                                uncons(
                                    back.first(),
                                    (moved, next) ->
                                        uncons(
                                            next,
                                            (skipped, rest) ->
                                                Optional.of(
                                                    Pair.of(
                                                        rest,
                                                        ConsList.cons(
                                                            moved,
                                                            ConsList.cons(
                                                                even, back.second())))))))));
  }
}
