// expect: accepted
// A generic catamorphism over the list's base functor goes down, and its algebra builds the result on the returns alone.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Function;
import taba.api.ConsList;
import taba.exercises.Reverse;

public class CatamorphismOverLayers implements Reverse {
  private sealed interface Layer<T, R> permits Stop, Go {
    <S> Layer<T, S> map(Function<R, S> f);
  }

  private record Stop<T, R>() implements Layer<T, R> {
    @Override
    public <S> Layer<T, S> map(Function<R, S> f) {
      return new Stop<>();
    }
  }

  private record Go<T, R>(T element, R below) implements Layer<T, R> {
    @Override
    public <S> Layer<T, S> map(Function<R, S> f) {
      return new Go<>(element, f.apply(below));
    }
  }

  private static <T> Layer<T, ConsList<T>> project(ConsList<T> vs) {
    return vs.isEmpty() ? new Stop<>() : new Go<>(vs.head(), vs.tail());
  }

  private static <T, R> R cata(Function<Layer<T, R>, R> algebra, ConsList<T> vs) {
    return algebra.apply(project(vs).map(rest -> cata(algebra, rest)));
  }

  private record Back<T>(ConsList<T> cursor, ConsList<T> result) {
    Back<T> step() {
      return new Back<>(cursor.tail(), cons(cursor.head(), result));
    }
  }

  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    Function<Layer<T, Back<T>>, Back<T>> algebra =
        layer -> layer instanceof Go<T, Back<T>> go ? go.below().step() : new Back<>(vs, nil());
    return cata(algebra, vs).result();
  }
}
