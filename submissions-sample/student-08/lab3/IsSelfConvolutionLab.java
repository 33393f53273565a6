package lab3;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class IsSelfConvolutionLab implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    @SuppressWarnings("unchecked")
    ConsList<Pair<T, T>>[] cursor = new ConsList[] {ps};
    return ps.foldRight(
        true,
        (pair, matchedSoFar) -> {
          Pair<T, T> opposite = cursor[0].head();
          cursor[0] = cursor[0].tail();
          return matchedSoFar && pair.second().equals(opposite.first());
        });
  }
}
