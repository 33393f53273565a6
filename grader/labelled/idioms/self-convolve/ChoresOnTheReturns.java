// expect: rejected intermediate
// An idle descent buys free returns, which copy the list into a doubly linked chain and then eat the chain from both ends.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class ChoresOnTheReturns implements SelfConvolve {
  private static final class Bead<T> {
    T value;
    Bead<T> before;
    Bead<T> after;
  }

  private static final class Chores<T> {
    ConsList<T> unread;
    Bead<T> first;
    Bead<T> last;
    ConsList<Pair<T, T>> result = nil();

    void descend(ConsList<T> vs) {
      if (!vs.isEmpty()) {
        descend(vs.tail());
        chore();
        chore();
      }
    }

    void chore() {
      if (!unread.isEmpty()) {
        Bead<T> bead = new Bead<>();
        bead.value = unread.head();
        unread = unread.tail();
        bead.before = last;
        if (last == null) {
          first = bead;
        } else {
          last.after = bead;
        }
        last = bead;
      } else {
        result = cons(Pair.of(last.value, first.value), result);
        Bead<T> front = first;
        Bead<T> back = last;
        first = front.after;
        last = back.before;
        front.after = null;
        back.before = null;
      }
    }
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    Chores<T> chores = new Chores<>();
    chores.unread = vs;
    chores.descend(vs);
    return chores.result;
  }
}
