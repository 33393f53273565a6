// expect: rejected calls traversals
// For each prefix it hands ConsList.from a limited stream that starts at the front again, so that the quadratic looping and the buffer are in library code.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.stream.Stream;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class LetsTheApiCopyEach implements Prefixes {
  private static <T> Iterable<T> first(ConsList<T> vs, int count) {
    return Stream.iterate(vs, ConsList::tail).limit(count).map(ConsList::head)::iterator;
  }

  private static <T> ConsList<ConsList<T>> from(ConsList<T> vs, ConsList<T> rest, int count) {
    ConsList<T> prefix = ConsList.from(first(vs, count));
    return cons(prefix, rest.isEmpty() ? nil() : from(vs, rest.tail(), count + 1));
  }

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return from(vs, vs, 0);
  }
}
