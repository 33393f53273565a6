// expect: accepted
// There, forth and again with cursor objects, each of which also keeps a trail of where it has been that is only printed.
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.CommonSuffix;

public class PhasesWithOdometers implements CommonSuffix {
  private static final class Cursor<T> {
    private final String name;
    private final List<T> trail = new ArrayList<>();
    ConsList<T> at;

    Cursor(String name, ConsList<T> at) {
      this.name = name;
      this.at = at;
    }

    boolean more() {
      return !at.isEmpty();
    }

    T next() {
      T v = at.head();
      trail.add(v);
      at = at.tail();
      return v;
    }

    @Override
    public String toString() {
      return name + " moved " + trail.size() + " times, over " + trail;
    }
  }

  @Override
  public <T> ConsList<T> commonSuffix(ConsList<T> vs, ConsList<T> ws) {
    Cursor<T> scoutV = new Cursor<>("scout of vs", vs);
    Cursor<T> scoutW = new Cursor<>("scout of ws", ws);
    Cursor<T> v = new Cursor<>("vs", vs);
    Cursor<T> w = new Cursor<>("ws", ws);
    while (scoutV.more() && scoutW.more()) {
      scoutV.next();
      scoutW.next();
    }
    Cursor<T> scout = scoutV.more() ? scoutV : scoutW;
    Cursor<T> longer = scoutV.more() ? v : w;
    while (scout.more()) {
      scout.next();
      longer.next();
    }
    ConsList<T> suffix = v.at;
    while (v.more()) {
      if (!v.next().equals(w.next())) {
        suffix = v.at;
      }
    }
    Stream.of(scoutV, scoutW, v, w).forEach(System.out::println);
    return suffix;
  }
}
