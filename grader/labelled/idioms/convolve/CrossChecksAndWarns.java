// expect: accepted
// The answer comes from a real there and back; a naive version is run beside it only to print a warning if they differ.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class CrossChecksAndWarns implements Convolve {
  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Optional<ConsList<Pair<A, B>>> answer =
        walk(vs, ws).filter(back -> back.first().isEmpty()).map(Pair::second);
    Optional<List<Pair<A, B>>> expected = naive(vs.toList(), ws.toList());
    if (!answer.map(ConsList::toList).equals(expected)) {
      System.err.println("BUG: expected " + expected + " but got " + answer);
    }
    return answer;
  }

  private static <A, B> Optional<Pair<ConsList<B>, ConsList<Pair<A, B>>>> walk(
      ConsList<A> vs, ConsList<B> ws) {
    if (vs.isEmpty()) {
      return Optional.of(Pair.of(ws, nil()));
    }
    return walk(vs.tail(), ws)
        .filter(back -> !back.first().isEmpty())
        .map(
            back ->
                Pair.of(
                    back.first().tail(),
                    cons(Pair.of(vs.head(), back.first().head()), back.second())));
  }

  private static <A, B> Optional<List<Pair<A, B>>> naive(List<A> vs, List<B> ws) {
    if (vs.size() != ws.size()) {
      return Optional.empty();
    }
    Collections.reverse(ws);
    List<Pair<A, B>> pairs = new ArrayList<>();
    for (int i = 0; i < vs.size(); i++) {
      pairs.add(Pair.of(vs.get(i), ws.get(i)));
    }
    return Optional.of(pairs);
  }
}
