package hw6;

import taba.api.ConsList;
import taba.exercises.AreReverses;

public class AreReversesSolution implements AreReverses {
  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    ConsList<T> leftover = walk(vs, ws);
    return leftover != null && leftover.isEmpty();
  }

  private <T> ConsList<T> walk(ConsList<T> vs, ConsList<T> given) {
    if (vs.isEmpty()) {
      return given;
    }
    ConsList<T> ws = walk(vs.tail(), given);
    if (ws == null || ws.isEmpty() || vs.head() != ws.head()) {
      return null;
    }
    return ws.tail();
  }
}
