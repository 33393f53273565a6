// expect: rejected calls intermediate traversals
// The defunctionalized continuation, a sealed type interpreted by a switch, is a reversed list.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class SealedFrames implements IsSelfConvolution {
  sealed interface Frame<T> {}

  record Halt<T>() implements Frame<T> {}

  record Expect<T>(T value, Frame<T> next) implements Frame<T> {}

  @Override
  public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
    return resume(ps.<Frame<T>>foldLeft(new Halt<>(), (k, p) -> new Expect<>(p.first(), k)), ps);
  }

  static <T> boolean resume(Frame<T> k, ConsList<Pair<T, T>> ps) {
    return switch (k) {
      case Halt<T>() -> true;
      case Expect<T>(var value, var next) ->
          value.equals(ps.head().second()) && resume(next, ps.tail());
    };
  }
}
