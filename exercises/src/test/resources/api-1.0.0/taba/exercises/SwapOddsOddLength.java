package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;

public interface SwapOddsOddLength {
  <T> Optional<ConsList<T>> swapOddsOddLength(ConsList<T> vs);
}
