// expect: accepted
// Each call switches on a Pair of both lists with nested record patterns.
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class SwitchOnBothLists implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws).map(Pair::second);
  }

  static <A, B> Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>> walk(
      ConsList<A> vs, ConsList<B> ws, ConsList<B> all) {
    return switch (Pair.of(vs, ws)) {
      case Pair(ConsList.Nil<A>(), ConsList.Nil<B>()) -> Optional.of(Pair.of(all, ConsList.nil()));
      case Pair(ConsList.Nil<A>(), ConsList.Cons<B> longer) -> Optional.empty();
      case Pair(ConsList.Cons<A> longer, ConsList.Nil<B>()) -> Optional.empty();
      case Pair(ConsList.Cons<A>(var v, var vt), ConsList.Cons<B>(var w, var wt)) ->
          walk(vt, wt, all)
              .map(
                  p ->
                      Pair.of(
                          p.first().tail(),
                          ConsList.cons(Pair.of(v, p.first().head()), p.second())));
    };
  }
}
