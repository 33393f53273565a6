package lab;

import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;

public class MySwapOddsEvenLength implements SwapOddsEvenLength {
  private static final class Reader<T> {
    private ConsList<T> position;

    Reader(ConsList<T> list) {
      position = list;
    }

    Reader<T> skip() {
      position = position.tail();
      return this;
    }

    T read() {
      T element = position.head();
      skip();
      return element;
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    return swap(vs, false, new Reader<>(vs));
  }

  private <T> Optional<ConsList<T>> swap(ConsList<T> rest, boolean odd, Reader<T> reader) {
    if (rest.isEmpty()) {
      return odd ? Optional.empty() : Optional.of(rest);
    }
    return swap(rest.tail(), !odd, reader)
        .map(done -> ConsList.cons(odd ? reader.skip().read() : rest.head(), done));
  }
}
