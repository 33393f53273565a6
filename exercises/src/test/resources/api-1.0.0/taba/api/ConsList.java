package taba.api;

import java.util.List;
import java.util.function.BiFunction;

public sealed interface ConsList<T> permits ConsList.Nil, ConsList.Cons {
  record Nil<T>() implements ConsList<T> {
    public T head() { throw null; }
    public ConsList<T> tail() { throw null; }
  }
  record Cons<T>(T head, ConsList<T> tail) implements ConsList<T> {}
  T head();
  ConsList<T> tail();
  default boolean isEmpty() { throw null; }
  default <R> R foldRight(R nilCase, BiFunction<? super T, R, R> consCase) { throw null; }
  default <R> R foldLeft(R nilCase, BiFunction<R, ? super T, R> consCase) { throw null; }
  default List<T> toList() { throw null; }
  static <T> ConsList<T> nil() { throw null; }
  static <T> ConsList<T> cons(T head, ConsList<T> tail) { throw null; }
  @SafeVarargs
  static <T> ConsList<T> of(T... elements) { throw null; }
  static <T> ConsList<T> from(Iterable<? extends T> elements) { throw null; }
}
