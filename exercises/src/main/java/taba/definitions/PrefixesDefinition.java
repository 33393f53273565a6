package taba.definitions;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import taba.api.ConsList;
import taba.exercises.Prefixes;
import taba.spi.Style;

/** The definition of the exercise {@code prefixes}. */
final class PrefixesDefinition extends OneListDefinition<Prefixes> {
  PrefixesDefinition() {
    super("prefixes", "The prefixes of a list", "App. E", Prefixes.class);
  }

  @Override
  public String statement() {
    return """
        List all the prefixes of a list, from the empty one to the whole list. The prefixes hold
        about n²/2 elements in all, yet the budget is `n` calls. Use a continuation: you may apply
        it once for each prefix, and building a prefix in that way costs no calls.
        """;
  }

  @Override
  public String hint() {
    return "Pass along a function that puts the elements seen so far in front of any list. "
        + "Applied to the empty list, it gives one prefix.";
  }

  @Override
  public Prefixes theorem() {
    return PrefixesDefinition::prefixes;
  }

  private static <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    List<T> xs = vs.toList();
    List<ConsList<T>> prefixes = new ArrayList<>();
    for (int length = 0; length <= xs.size(); length++) {
      prefixes.add(ConsList.from(xs.subList(0, length)));
    }
    return ConsList.from(prefixes);
  }

  @Override
  public int size() {
    return 96;
  }

  /** Only continuations, plain or in a fold, build quadratically many cells in n calls. */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.CONTINUATIONS, Style.FOLD);
  }
}
