package taba.reference.prefixes;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Prefixes;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * The prefixes with a delimited continuation, which puts the elements passed so far in front of a
 * list. It is applied once for each prefix.
 */
@Solution(section = "App. E.3", style = Style.CONTINUATIONS, calls = "n")
public final class PrefixesDelimited implements Prefixes {
  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return visit(vs, suffix -> suffix);
  }

  private static <T> ConsList<ConsList<T>> visit(ConsList<T> vs, UnaryOperator<ConsList<T>> k) {
    ConsList<T> prefix = k.apply(nil());
    if (vs.isEmpty()) {
      return cons(prefix, nil());
    }
    T v = vs.head();
    return cons(prefix, visit(vs.tail(), suffix -> k.apply(cons(v, suffix))));
  }
}
