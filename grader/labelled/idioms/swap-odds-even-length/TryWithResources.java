// expect: accepted
// Each call opens a resource whose close does the return-time work.
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.SwapOddsEvenLength;

public class TryWithResources implements SwapOddsEvenLength {
  interface OnExit extends AutoCloseable {
    @Override
    void close();
  }

  static final class Walk<T> {
    ConsList<T> cursor;
    ConsList<T> result = ConsList.nil();
    boolean even = true;

    void visit(ConsList<T> vs) {
      if (vs.isEmpty()) return;
      if (vs.tail().isEmpty()) {
        even = false;
        return;
      }
      try (OnExit exit = () -> emit(vs.head())) {
        visit(vs.tail().tail());
      }
    }

    void emit(T kept) {
      result = ConsList.cons(kept, ConsList.cons(cursor.tail().head(), result));
      cursor = cursor.tail().tail();
    }
  }

  @Override
  public <T> Optional<ConsList<T>> swapOddsEvenLength(ConsList<T> vs) {
    Walk<T> walk = new Walk<>();
    walk.cursor = vs;
    walk.visit(vs);
    return walk.even ? Optional.of(walk.result) : Optional.empty();
  }
}
