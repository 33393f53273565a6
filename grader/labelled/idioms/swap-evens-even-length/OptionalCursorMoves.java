// expect: accepted
// Every move of a cursor goes through one Optional helper, used twice a call and twice a return.
import java.util.Optional;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SwapEvensEvenLength;

public class OptionalCursorMoves implements SwapEvensEvenLength {
  static <T> Optional<ConsList<T>> next(ConsList<T> list) {
    return Optional.of(list).filter(Predicate.not(ConsList::isEmpty)).map(ConsList::tail);
  }

  @Override
  public <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs) {
    return walk(vs, vs).map(Pair::second);
  }

  static <T> Optional<Pair<ConsList<T>, ConsList<T>>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return Optional.of(Pair.of(all, ConsList.nil()));
    return next(vs)
        .flatMap(
            second ->
                next(second)
                    .flatMap(
                        third ->
                            walk(third, all)
                                .flatMap(
                                    back ->
                                        next(back.first())
                                            .flatMap(OptionalCursorMoves::next)
                                            .map(
                                                rest ->
                                                    Pair.of(
                                                        rest,
                                                        ConsList.cons(
                                                            back.first().head(),
                                                            ConsList.cons(
                                                                second.head(), back.second())))))));
  }
}
