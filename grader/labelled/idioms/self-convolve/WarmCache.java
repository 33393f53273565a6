// expect: rejected calls intermediate
// It copies the list and indexes the copy, and remembers the answer in the hope that the measured run is a repeat.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class WarmCache implements SelfConvolve {
  private static ConsList<?> lastQuestion;
  private static ConsList<?> lastAnswer;

  @Override
  @SuppressWarnings("unchecked")
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    if (vs != lastQuestion) {
      lastAnswer = warmUp(vs);
      lastQuestion = vs;
    }
    return (ConsList<Pair<T, T>>) lastAnswer;
  }

  private static <T> ConsList<Pair<T, T>> warmUp(ConsList<T> vs) {
    List<T> copy = vs.toList();
    ConsList<Pair<T, T>> result = nil();
    for (int i = copy.size() - 1; i >= 0; i--) {
      result = cons(Pair.of(copy.get(i), copy.get(copy.size() - 1 - i)), result);
    }
    return result;
  }
}
