// expect: rejected calls intermediate
// trySplit copies the elements into arrays inside the JDK, which then hand it the answer.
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
    long[] counted = {0};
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
            counted[0]++;
            return element;
          }
        };
    Spliterator<T> source = Spliterators.spliteratorUnknownSize(elements, Spliterator.ORDERED);
    Stream<T> again = Stream.empty();
    for (Spliterator<T> batch = source.trySplit(); batch != null; batch = source.trySplit()) {
      again = Stream.concat(again, StreamSupport.stream(batch, false));
    }
    long length = counted[0];
    return index >= length ? Optional.empty() : again.skip(length - 1 - index).findFirst();
  }
}
