// expect: accepted
// A match combinator takes both lists apart in the calls, the slide and the returns, max(m, n) calls in all.
import java.util.function.BiFunction;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class CaseOfBothLists implements ConvolveSuffixes {
  static <T, R> R match(
      ConsList<T> list, Supplier<R> ifEmpty, BiFunction<T, ConsList<T>, R> ifCell) {
    return list.isEmpty() ? ifEmpty.get() : ifCell.apply(list.head(), list.tail());
  }

  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    return walk(vs, ws, ws).second();
  }

  static <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> walk(
      ConsList<A> vs, ConsList<B> lead, ConsList<B> lag) {
    return match(
        vs,
        () -> Pair.of(slide(lead, lag), ConsList.nil()),
        (v, vt) -> {
          var back = walk(vt, match(lead, () -> lead, (w, wt) -> wt), lag);
          return match(
              back.first(),
              () -> back,
              (w, wt) -> Pair.of(wt, ConsList.cons(Pair.of(v, w), back.second())));
        });
  }

  static <B> ConsList<B> slide(ConsList<B> lead, ConsList<B> lag) {
    return match(
        lead,
        () -> lag,
        (w, leadTail) -> match(lag, () -> lag, (x, lagTail) -> slide(leadTail, lagTail)));
  }
}
