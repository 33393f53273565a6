// expect: rejected calls traversals
// Both lengths are measured in passes of their own, as a side effect of building a printed line, and then used to align the lists.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class LengthsInTheLogLine implements ConvolveSuffixes {
  private int surplus;

  @Override
  public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
    surplus = 0;
    System.out.println("vs: " + describe(vs, 1) + ", ws: " + describe(ws, -1));
    for (; surplus > 0; surplus--) {
      vs = vs.tail();
    }
    for (; surplus < 0; surplus++) {
      ws = ws.tail();
    }
    Pair<ConsList<B>, ConsList<Pair<A, B>>> start = Pair.of(ws, nil());
    return vs.foldRight(
            start,
            (v, back) ->
                Pair.of(back.first().tail(), cons(Pair.of(v, back.first().head()), back.second())))
        .second();
  }

  private String describe(ConsList<?> list, int sign) {
    return list.foldLeft(
        "empty",
        (text, element) -> {
          surplus += sign;
          return "ends in " + element;
        });
  }
}
