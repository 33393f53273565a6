package taba.definitions;

import static taba.definitions.InputLists.reversed;

import java.util.EnumSet;
import java.util.Set;
import taba.api.ConsList;
import taba.exercises.Reverse;
import taba.spi.Rule;
import taba.spi.Style;

/** The definition of the exercise {@code reverse}. */
final class ReverseDefinition extends OneListDefinition<Reverse> {
  ReverseDefinition() {
    super("reverse", "Reverse a list without an accumulator", "closing", Reverse.class);
  }

  @Override
  public String statement() {
    return """
        Reverse a list in linear time without an accumulator: build neither the result nor a
        continuation while the calls go down the list. Build every cell of the result as the calls
        return.
        """;
  }

  @Override
  public String hint() {
    return "The calls need not look at the elements: their only job is to make one return for "
        + "each element. Let the returns walk the list again from the front and build the "
        + "result.";
  }

  @Override
  public Reverse theorem() {
    return ReverseDefinition::reverse;
  }

  private static <T> ConsList<T> reverse(ConsList<T> vs) {
    return ConsList.from(reversed(vs.toList()));
  }

  @Override
  public Set<Rule> rules() {
    return EnumSet.of(Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE, Rule.ACCUMULATOR);
  }

  /**
   * A continuation counts as an accumulator. TAFA is possible because the fold-left that the
   * article allows makes only tail calls.
   */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.FOLD, Style.TAFA);
  }
}
