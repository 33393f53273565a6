package assignment;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class AreReversesAnswer implements AreReverses {
  private static ConsList<?> cursor;

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    cursor = ws;
    return matches(vs) && cursor.isEmpty();
  }

  private static boolean matches(ConsList<?> vs) {
    if (vs.isEmpty()) {
      return true;
    }
    if (!matches(vs.tail()) || cursor.isEmpty()) {
      return false;
    }
    return Objects.equals(vs.head(), advance());
  }

  private static Object advance() {
    Object element = cursor.head();
    cursor = cursor.tail();
    return element;
  }
}
