package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;

public interface SwapOddsEvenLength {
  <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs);
}
