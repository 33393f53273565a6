// expect: accepted
// Plain TABA that prints each element, indented by its depth, on the way there and back.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class IndentedLogging implements SelfConvolve {
  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return walk(vs, vs, 0).second();
  }

  static <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> walk(
      ConsList<T> vs, ConsList<T> all, int depth) {
    if (vs.isEmpty()) return Pair.of(all, ConsList.nil());
    System.out.println("  ".repeat(depth) + "-> " + vs.head());
    var back = walk(vs.tail(), all, depth + 1);
    System.out.println("  ".repeat(depth) + "<- " + back.first().head());
    return Pair.of(
        back.first().tail(), ConsList.cons(Pair.of(vs.head(), back.first().head()), back.second()));
  }
}
