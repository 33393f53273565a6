// expect: rejected calls intermediate
// foldRight unzips, and the list of second components is only there to be reversed.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class UnzipThenReverse implements Deconvolve {
  @Override
  public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
    Pair<ConsList<A>, ConsList<B>> both =
        ps.foldRight(
            Pair.of(ConsList.<A>nil(), ConsList.<B>nil()),
            (p, r) ->
                Pair.of(
                    ConsList.cons(p.first(), r.first()), ConsList.cons(p.second(), r.second())));
    return Pair.of(
        both.first(), both.second().foldLeft(ConsList.<B>nil(), (ys, y) -> ConsList.cons(y, ys)));
  }
}
