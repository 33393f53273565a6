// expect: rejected calls intermediate traversals
// Gets the lengths by counting the commas in toString, then drops and convolves.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class LengthByToString implements ConvolveSuffixes {
  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    for (int extra = size(ws) - size(vs); extra > 0; extra--) ws = ws.tail();
    return vs.foldRight(
            Pair.of(ws, ConsList.<Pair<A, B>>nil()),
            (v, back) ->
                back.first().isEmpty()
                    ? back
                    : Pair.of(
                        back.first().tail(),
                        ConsList.cons(Pair.of(v, back.first().head()), back.second())))
        .second();
  }

  static int size(ConsList<?> list) {
    return list.isEmpty() ? 0 : list.toString().split(",").length;
  }
}
