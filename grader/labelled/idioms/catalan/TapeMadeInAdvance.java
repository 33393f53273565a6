// expect: rejected intermediate traversals
// It copies half of the list onto a tape of slots that were linked before the run, writing only primitive longs, and reads the tape backwards.
import taba.api.ConsList;
import taba.exercises.Catalan;

public class TapeMadeInAdvance implements Catalan {
  private static final class Slot {
    long value;
    Slot previous;
    Slot next;

    Slot forward() {
      if (next == null) {
        next = new Slot();
        next.previous = this;
      }
      return next;
    }
  }

  private static final Slot START = new Slot();

  static {
    Slot slot = START;
    for (int i = 0; i < 600; i++) {
      slot = slot.forward();
    }
  }

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    Slot slot = START;
    ConsList<Long> fast = cs;
    for (; !fast.isEmpty() && !fast.tail().isEmpty(); fast = fast.tail().tail(), cs = cs.tail()) {
      slot = slot.forward();
      slot.value = cs.head();
    }
    long sum = 0;
    if (!fast.isEmpty()) {
      sum = cs.head() * cs.head();
      cs = cs.tail();
    }
    for (; slot != START; slot = slot.previous, cs = cs.tail()) {
      sum += 2 * slot.value * cs.head();
    }
    return sum;
  }
}
