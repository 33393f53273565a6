// expect: accepted
// TAFA in one loop whose body is a guarded switch.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class PatternsInLoop implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    ConsList<T> lead = vs;
    ConsList<T> lag = vs;
    int gap = 0;
    while (true) {
      boolean apart = gap > index;
      switch (lead) {
        case ConsList.Cons<T>(var v, var rest) when !apart -> {
          gap++;
          lead = rest;
        }
        case ConsList.Cons<T>(var v, var rest) -> {
          lead = rest;
          lag = lag.tail();
        }
        case ConsList.Nil<T>() when !apart -> {
          return Optional.empty();
        }
        case ConsList.Nil<T>() -> {
          return Optional.of(lag.head());
        }
      }
    }
  }
}
