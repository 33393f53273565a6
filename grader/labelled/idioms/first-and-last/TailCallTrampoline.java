// expect: accepted
// The tail recursion of appendix D, each call bounced once through Stream.iterate.
import java.util.Optional;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class TailCallTrampoline implements FirstAndLast {
  interface TailCall<R> {
    TailCall<R> next();

    default Optional<R> result() {
      return Optional.empty();
    }
  }

  record Done<R>(R value) implements TailCall<R> {
    @Override
    public TailCall<R> next() {
      return this;
    }

    @Override
    public Optional<R> result() {
      return Optional.of(value);
    }
  }

  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    if (vs.isEmpty()) return Optional.empty();
    return Stream.iterate(last(vs), TailCall::next)
        .flatMap(call -> call.result().stream())
        .findFirst()
        .map(last -> Pair.of(vs.head(), last));
  }

  static <T> TailCall<T> last(ConsList<T> vs) {
    return vs.tail().isEmpty() ? new Done<>(vs.head()) : () -> last(vs.tail());
  }
}
