// expect: rejected intermediate
// It keeps an index of every eighth cell, which grows with the list, and looks both factors up by position.
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.exercises.Catalan;

public class EveryEighthCell implements Catalan {
  private final List<ConsList<Long>> marks = new ArrayList<>();
  private int length;

  @Override
  public long nextCatalan(ConsList<Long> cs) {
    marks.clear();
    return sum(cs, 0);
  }

  private long sum(ConsList<Long> rest, int i) {
    if (rest.isEmpty()) {
      length = i;
      return 0;
    }
    if (i % 8 == 0) {
      marks.add(rest);
    }
    long later = sum(rest.tail(), i + 1);
    // The two positions are at most eight hops from their marks when 8 divides the length.
    return later + at(i) * at(length - 1 - i);
  }

  private long at(int i) {
    ConsList<Long> cell = marks.get(i / 8);
    for (int hop = 0; hop < i % 8; hop++) {
      cell = cell.tail();
    }
    return cell.head();
  }
}
