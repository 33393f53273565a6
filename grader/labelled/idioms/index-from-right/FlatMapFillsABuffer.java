// expect: rejected intermediate
// Asking a flatMap for one element makes the JDK buffer the whole list, which gives the length first, and the answer is then skipped to in that copy.
import java.util.Optional;
import java.util.Spliterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class FlatMapFillsABuffer implements IndexFromRight {
  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    int[] length = {0};
    Spliterator<T> elements =
        Stream.of(vs)
            .flatMap(list -> Stream.iterate(list, cell -> !cell.isEmpty(), ConsList::tail))
            .map(
                cell -> {
                  length[0]++;
                  return cell.head();
                })
            .spliterator();
    elements.tryAdvance(first -> {});
    int position = length[0] - 1 - index;
    if (position <= 0) {
      return position == 0 ? Optional.of(vs.head()) : Optional.empty();
    }
    return StreamSupport.stream(elements, false).skip(position - 1).findFirst();
  }
}
