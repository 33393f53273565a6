// expect: accepted
// Inside one foldRight, each return prepends a one-element list with an append that is itself a foldRight.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class FoldWithPrependAll implements SelfConvolve {
  static <T> ConsList<T> append(ConsList<T> front, ConsList<T> back) {
    return front.foldRight(back, ConsList::cons);
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return vs.foldRight(
            Pair.of(vs, ConsList.<Pair<T, T>>nil()),
            (v, back) ->
                Pair.of(
                    back.first().tail(),
                    append(ConsList.of(Pair.of(v, back.first().head())), back.second())))
        .second();
  }
}
