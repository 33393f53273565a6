package cps;

import java.util.function.Predicate;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class IsSelfConvolutionK implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    Predicate<ConsList<Pair<T, T>>> done = ConsList::isEmpty;
    return ps.foldLeft(done, IsSelfConvolutionK::expect).test(ps);
  }

  private static <T> Predicate<ConsList<Pair<T, T>>> expect(
      Predicate<ConsList<Pair<T, T>>> k, Pair<T, T> pair) {
    return rest -> mirrors(pair, rest.head()) && k.test(rest.tail());
  }

  private static <T> boolean mirrors(Pair<T, T> one, Pair<T, T> other) {
    return one.first().equals(other.second()) && one.second().equals(other.first());
  }
}
