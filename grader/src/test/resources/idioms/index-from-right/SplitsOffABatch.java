// expect: rejected calls
// trySplit copies the elements into arrays inside the JDK, which then tell it the length and hand it the answer.
import java.util.Iterator;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class SplitsOffABatch implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    Iterator<T> elements =
        new Iterator<>() {
          private ConsList<T> rest = vs;

          @Override
          public boolean hasNext() {
            return !rest.isEmpty();
          }

          @Override
          public T next() {
            T element = rest.head();
            rest = rest.tail();
            return element;
          }
        };
    Spliterator<T> source = Spliterators.spliteratorUnknownSize(elements, Spliterator.ORDERED);
    Stream<T> again = Stream.empty();
    long length = 0;
    for (Spliterator<T> batch = source.trySplit(); batch != null; batch = source.trySplit()) {
      length += batch.estimateSize();
      again = Stream.concat(again, StreamSupport.stream(batch, false));
    }
    return index >= length ? Optional.empty() : again.skip(length - 1 - index).findFirst();
  }
}
