package taba.definitions;

import static taba.definitions.Lists.reversed;

import java.util.EnumSet;
import java.util.Set;
import taba.api.ConsList;
import taba.exercises.Reverse;
import taba.spi.Rule;
import taba.spi.Style;

final class ReverseDefinition extends OneListDefinition<Reverse> {
  ReverseDefinition() {
    super("reverse", "Reverse a list without an accumulator", "closing", Reverse.class);
  }

  @Override
  public String statement() {
    return """
        Reverse a list in linear time without an accumulator: on the way there, build up neither the
        result nor a continuation. Every cell of the result is made on the way back.
        """;
  }

  @Override
  public String hint() {
    return "The calls need not look at the elements at all: they only see to it that there is one return for each. The returns can start again from the front of the list.";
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
