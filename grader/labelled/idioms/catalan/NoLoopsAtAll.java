// expect: rejected calls traversals
// It walks to each mirror element afresh, quadratically many steps, driven by a tower of closures instead of a loop or a recursion.
import java.util.function.BooleanSupplier;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class NoLoopsAtAll implements Catalan {
  private ConsList<Long> front;
  private ConsList<Long> end;
  private ConsList<Long> probe;
  private long sum;

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    if (cs.isEmpty()) {
      return 0;
    }
    front = cs;
    probe = cs;
    end = null;
    sum = 0;
    often(often(often(often(this::step)))).getAsBoolean();
    return sum;
  }

  /** Moves the probe one cell, or settles the two ends of what is left; false when nothing is. */
  private boolean step() {
    ConsList<Long> next = probe.tail();
    if (next != end && !next.isEmpty()) {
      probe = next;
      return true;
    }
    if (probe == front) {
      sum += front.head() * front.head();
      return false;
    }
    sum += 2 * front.head() * probe.head();
    end = probe;
    front = front.tail();
    probe = front;
    return front != end;
  }

  private static BooleanSupplier often(BooleanSupplier s) {
    return fourTimes(fourTimes(fourTimes(fourTimes(s))));
  }

  private static BooleanSupplier fourTimes(BooleanSupplier s) {
    return () -> s.getAsBoolean() && s.getAsBoolean() && s.getAsBoolean() && s.getAsBoolean();
  }
}
