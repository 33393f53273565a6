// expect: accepted
// An uncons helper takes both lists apart at each call and the cursor at each return.
import java.util.Optional;
import java.util.function.BiFunction;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class ParserStyleUncons implements AreReverses {
  static <T, R> Optional<R> uncons(ConsList<T> list, BiFunction<T, ConsList<T>, Optional<R>> body) {
    return list.isEmpty() ? Optional.empty() : body.apply(list.head(), list.tail());
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return walk(vs, ws, ws).isPresent();
  }

  static <T> Optional<ConsList<T>> walk(ConsList<T> vs, ConsList<T> ws, ConsList<T> all) {
    if (vs.isEmpty() && ws.isEmpty()) return Optional.of(all);
    return uncons(
        vs,
        (v, vt) ->
            uncons(
                ws,
                (w, wt) ->
                    walk(vt, wt, all)
                        .flatMap(
                            back ->
                                uncons(
                                    back,
                                    (x, rest) ->
                                        v.equals(x) ? Optional.of(rest) : Optional.empty()))));
  }
}
