package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;

public interface SwapEvensEvenLength {
  <T> Optional<ConsList<T>> swapEvensEvenLength(ConsList<T> vs);
}
