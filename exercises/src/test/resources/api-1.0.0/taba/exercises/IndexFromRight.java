package taba.exercises;

import java.util.Optional;
import taba.api.ConsList;

public interface IndexFromRight {
  <T> Optional<T> indexFromRight(ConsList<T> vs, int index);
}
