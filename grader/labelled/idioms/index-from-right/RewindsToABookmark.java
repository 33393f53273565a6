// expect: rejected calls traversals
// It counts the whole list, leaving two bookmarks, and then walks forward again from a bookmark to the answer.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class RewindsToABookmark implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    long gap = index + 1L;
    ConsList<T> older = vs;
    ConsList<T> newer = vs;
    long olderAt = 0;
    long newerAt = 0;
    long length = 0;
    for (ConsList<T> rest = vs; !rest.isEmpty(); rest = rest.tail(), length++) {
      if (length - newerAt == gap) {
        older = newer;
        olderAt = newerAt;
        newer = rest;
        newerAt = length;
      }
    }
    if (length < gap) {
      return Optional.empty();
    }
    for (long at = olderAt; at < length - gap; at++) {
      older = older.tail();
    }
    return Optional.of(older.head());
  }
}
