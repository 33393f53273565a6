// expect: rejected calls intermediate
// A real TABA, but over a defensive copy of the input.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class DefensiveCopy implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    ConsList<T> copy = vs.foldRight(ConsList.<T>nil(), ConsList::cons);
    return walk(copy, copy).second();
  }

  static <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> walk(ConsList<T> vs, ConsList<T> all) {
    if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
    var back = walk(vs.tail(), all);
    return Pair.of(
        back.first().tail(), ConsList.cons(Pair.of(vs.head(), back.first().head()), back.second()));
  }
}
