package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;

public interface SwapEvensOddLength {
  <T> Optional<ConsList<T>> swapEvensOddLength(ConsList<T> vs);
}
