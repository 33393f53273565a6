// expect: accepted
// Each return makes one anonymous subclass of a tuple, whose initializer reads the tuple before it.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class AnonymousTuples implements Deconvolve {
  static class Back<A, B> {
    ConsList<Pair<A, B>> rest;
    ConsList<A> xs = ConsList.nil();
    ConsList<B> ys = ConsList.nil();
  }

  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    Back<A, B> back = walk(ps, ps);
    return Pair.of(back.xs, back.ys);
  }

  static <A, B> Back<A, B> walk(ConsList<Pair<A, B>> ps, ConsList<Pair<A, B>> all) {
    if (ps.isEmpty())
      return new Back<>() {
        {
          rest = all;
        }
      };
    Back<A, B> inner = walk(ps.tail(), all);
    return new Back<>() {
      {
        rest = inner.rest.tail();
        xs = ConsList.cons(ps.head().first(), inner.xs);
        ys = ConsList.cons(inner.rest.head().second(), inner.ys);
      }
    };
  }
}
