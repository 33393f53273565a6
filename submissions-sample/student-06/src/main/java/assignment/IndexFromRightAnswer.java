package assignment;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class IndexFromRightAnswer implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    ConsList<T> lead = vs;
    for (int i = 0; i < index && !lead.isEmpty(); i++) {
      lead = lead.tail();
    }
    if (lead.isEmpty()) {
      return Optional.empty();
    }
    ConsList<T> trail = vs;
    while (!lead.tail().isEmpty()) {
      lead.tail();
      trail.tail();
    }
    return Optional.of(trail.head());
  }
}
