package taba.reference.prefixes;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Prefixes;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link PrefixesDelimited} with fold-right. The list folds into a function that awaits the initial
 * continuation.
 */
@Solution(section = "App. E.3", style = Style.FOLD, calls = "n")
public final class PrefixesFold implements Prefixes {
  private interface Visit<T> {
    ConsList<ConsList<T>> with(UnaryOperator<ConsList<T>> k);
  }

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    Visit<T> atEnd = k -> cons(k.apply(nil()), nil());
    Visit<T> whole =
        vs.foldRight(
            atEnd,
            (v, rest) -> k -> cons(k.apply(nil()), rest.with(suffix -> k.apply(cons(v, suffix)))));
    return whole.with(suffix -> suffix);
  }
}
