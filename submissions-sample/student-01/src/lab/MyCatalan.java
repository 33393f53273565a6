package lab;

import taba.api.ConsList;
import taba.exercises.Catalan;

public class MyCatalan implements Catalan {
  private ConsList<Long> cursor;

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    cursor = cs;
    return sum(cs);
  }

  private long sum(ConsList<Long> cs) {
    if (cs.isEmpty()) {
      return 0;
    }
    long inner = sum(cs.tail());
    long partner = cursor.head();
    cursor = cursor.tail();
    return inner + cs.head() * partner;
  }
}
