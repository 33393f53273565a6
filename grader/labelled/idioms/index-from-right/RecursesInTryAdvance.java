// expect: accepted
// The recursion goes through a Spliterator's tryAdvance, one call an element, and the returns count down to the answer.
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import taba.api.ConsList;
import taba.exercises.IndexFromRight;

public class RecursesInTryAdvance implements IndexFromRight {
  private static final class Cells<T> extends Spliterators.AbstractSpliterator<T> {
    private ConsList<T> rest;

    Cells(ConsList<T> vs) {
      super(Long.MAX_VALUE, Spliterator.ORDERED);
      rest = vs;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
      if (rest.isEmpty()) {
        return false;
      }
      T element = rest.head();
      rest = rest.tail();
      action.accept(element);
      return true;
    }
  }

  private static final class Countdown<T> implements Consumer<T> {
    final Spliterator<T> source;
    int remaining;
    T found;

    Countdown(Spliterator<T> source, int index) {
      this.source = source;
      this.remaining = index;
    }

    @Override
    public void accept(T element) {
      source.tryAdvance(this);
      if (remaining-- == 0) {
        found = element;
      }
    }
  }

  @Override
  public <T> Optional<T> indexFromRight(ConsList<T> vs, int index) {
    Countdown<T> countdown = new Countdown<>(new Cells<>(vs), index);
    countdown.source.tryAdvance(countdown);
    return Optional.ofNullable(countdown.found);
  }
}
