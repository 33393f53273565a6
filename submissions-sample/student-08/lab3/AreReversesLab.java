package lab3;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class AreReversesLab implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    return there(vs, nil(), ws);
  }

  private <T> boolean there(ConsList<T> vs, ConsList<T> k, ConsList<T> ws) {
    return vs.isEmpty() ? back(k, ws) : there(vs.tail(), cons(vs.head(), k), ws);
  }

  private <T> boolean back(ConsList<T> k, ConsList<T> ws) {
    if (k.isEmpty()) {
      return ws.isEmpty();
    }
    return !ws.isEmpty() && Objects.equals(k.head(), ws.head()) && back(k.tail(), ws.tail());
  }
}
