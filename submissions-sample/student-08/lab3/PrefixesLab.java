package lab3;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class PrefixesLab implements Prefixes {
  private interface Awaiting<T>
      extends Function<UnaryOperator<ConsList<T>>, ConsList<ConsList<T>>> {}

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    Awaiting<T> none = k -> nil();
    Awaiting<T> all = vs.foldRight(none, PrefixesLab::step);
    return cons(nil(), all.apply(UnaryOperator.identity()));
  }

  private static <T> Awaiting<T> step(T v, Awaiting<T> rest) {
    return k -> cons(k.apply(cons(v, nil())), rest.apply(suffix -> k.apply(cons(v, suffix))));
  }
}
