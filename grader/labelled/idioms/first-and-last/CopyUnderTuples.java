// expect: rejected intermediate
// One foldRight copies the whole list beside the last element, only to read the copy's head.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class CopyUnderTuples implements FirstAndLast {
  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    Pair<ConsList<T>, T> all =
        vs.foldRight(
            Pair.<ConsList<T>, T>of(ConsList.nil(), null),
            (v, back) ->
                Pair.of(
                    ConsList.cons(v, back.first()), back.first().isEmpty() ? v : back.second()));
    return all.first().isEmpty()
        ? Optional.empty()
        : Optional.of(Pair.of(all.first().head(), all.second()));
  }
}
