package taba.reference.prefixes;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import taba.api.ConsList;
import taba.exercises.Prefixes;
import taba.spi.Solution;
import taba.spi.Style;

/**
 * {@link PrefixesDelimited} put into continuation-passing style once more, so that every call is a
 * tail call. The first layer builds a prefix, and the second the list of them.
 */
@Solution(section = "App. E.3", style = Style.CONTINUATIONS, calls = "n")
public final class PrefixesTwoLayers implements Prefixes {
  private interface Then<X, T> {
    ConsList<ConsList<T>> apply(X value);
  }

  private interface Prefix<T> {
    ConsList<ConsList<T>> apply(ConsList<T> suffix, Then<ConsList<T>, T> then);
  }

  @Override
  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return visit(vs, (suffix, then) -> then.apply(suffix), prefixes -> prefixes);
  }

  private static <T> ConsList<ConsList<T>> visit(
      ConsList<T> vs, Prefix<T> k, Then<ConsList<ConsList<T>>, T> meta) {
    if (vs.isEmpty()) {
      return k.apply(nil(), whole -> meta.apply(cons(whole, nil())));
    }
    T v = vs.head();
    Prefix<T> longer = (suffix, then) -> k.apply(cons(v, suffix), then);
    return k.apply(
        nil(), prefix -> visit(vs.tail(), longer, later -> meta.apply(cons(prefix, later))));
  }
}
