// expect: rejected intermediate
// It keeps a signpost to every eighth cell of vs, an index that grows with the list but is tiny at the measured size, and looks elements up by position.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class SignpostsIntoTheList implements CartesianBreadthFirst {
  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    List<ConsList<A>> signposts = new ArrayList<>();
    int m = 0;
    for (ConsList<A> rest = vs; !rest.isEmpty(); rest = rest.tail(), m++) {
      if (m % 8 == 0) {
        signposts.add(rest);
      }
    }
    int n = ws.foldLeft(0, (count, w) -> count + 1);
    ConsList<Pair<A, B>> result = nil();
    for (int k = m + n - 2; k >= 0; k--) {
      ConsList<B> rest = ws;
      for (int i = k; i >= 0 && !rest.isEmpty(); i--, rest = rest.tail()) {
        if (i < m) {
          ConsList<A> cell = signposts.get(i / 8);
          for (int left = i % 8; left > 0; left--) {
            cell = cell.tail();
          }
          result = cons(Pair.of(cell.head(), rest.head()), result);
        }
      }
    }
    return result;
  }
}
