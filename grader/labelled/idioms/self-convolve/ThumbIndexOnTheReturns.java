// expect: rejected intermediate
// The calls file every ninth cell in an index, which grows with the list but stays just under the free cells, and each return looks its partner up there by position.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class ThumbIndexOnTheReturns implements SelfConvolve {
  private static <T> ConsList<Pair<T, T>> visit(
      ConsList<T> rest, int position, List<ConsList<T>> thumbs, int[] length) {
    if (rest.isEmpty()) {
      length[0] = position;
      return nil();
    }
    if (position % 9 == 0) {
      thumbs.add(rest);
    }
    ConsList<Pair<T, T>> later = visit(rest.tail(), position + 1, thumbs, length);
    int mirror = length[0] - 1 - position;
    ConsList<T> cell = thumbs.get(mirror / 9);
    for (int left = mirror % 9; left > 0; left--) {
      cell = cell.tail();
    }
    return cons(Pair.of(rest.head(), cell.head()), later);
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return visit(vs, 0, new ArrayList<>(), new int[1]);
  }
}
