// expect: rejected calls intermediate traversals
// Pushes one closure an element on a deque and runs them from there.
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class StackOfThunks implements IsSelfConvolution {
  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    Deque<Predicate<T>> checks = new ArrayDeque<>();
    ps.foldLeft(
        checks,
        (stack, p) -> {
          stack.push(p.first()::equals);
          return stack;
        });
    AtomicReference<ConsList<Pair<T, T>>> cursor = new AtomicReference<>(ps);
    return checks.stream()
        .allMatch(check -> check.test(cursor.getAndUpdate(ConsList::tail).head().second()));
  }
}
