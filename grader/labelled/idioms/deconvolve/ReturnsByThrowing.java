// expect: accepted
// Every return is an exception that carries the cursor and the two lists.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class ReturnsByThrowing implements Deconvolve {
  static final class Back extends Exception {
    final transient ConsList<?> rest;
    final transient ConsList<?> xs;
    final transient ConsList<?> ys;

    Back(ConsList<?> rest, ConsList<?> xs, ConsList<?> ys) {
      super(null, null, false, false);
      this.rest = rest;
      this.xs = xs;
      this.ys = ys;
    }
  }

  @SuppressWarnings("unchecked")
  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    try {
      walk(ps, ps);
      throw new AssertionError();
    } catch (Back back) {
      return Pair.of((ConsList<A>) back.xs, (ConsList<B>) back.ys);
    }
  }

  @SuppressWarnings("unchecked")
  static <A, B> void walk(ConsList<Pair<A, B>> ps, ConsList<Pair<A, B>> all) throws Back {
    if (ps.isEmpty()) throw new Back(all, ConsList.nil(), ConsList.nil());
    try {
      walk(ps.tail(), all);
    } catch (Back back) {
      var rest = (ConsList<Pair<A, B>>) back.rest;
      throw new Back(
          rest.tail(),
          ConsList.cons(ps.head().first(), (ConsList<A>) back.xs),
          ConsList.cons(rest.head().second(), (ConsList<B>) back.ys));
    }
  }
}
