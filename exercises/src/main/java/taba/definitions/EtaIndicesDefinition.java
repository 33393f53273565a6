package taba.definitions;

import static taba.definitions.InputLists.range;
import static taba.definitions.InputLists.reversed;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import taba.api.DeBruijnTerm;
import taba.exercises.EtaIndices;
import taba.spi.Style;

/** The definition of the exercise {@code eta-indices}. */
final class EtaIndicesDefinition extends EtaDefinition<EtaIndices, DeBruijnTerm> {
  EtaIndicesDefinition() {
    super("eta-indices", "Eta redexes, with de Bruijn indices", "§5.3", EtaIndices.class, "2n");
  }

  @Override
  public String statement() {
    return """
        A de Bruijn *index* numbers a variable from the inside out: the innermost abstraction binds
        0, the one around it 1, and so on. Decide whether a term has the shape
        `λ.…λ.e (n-1) … 1 0`, where `n` is at least 1 and counts *all* the leading abstractions. If
        so, return `e`, with its indices unchanged, and the depth `n`; if not, `Optional.empty()`.

        Only the shape matters: `e` may be any term. Application groups to the left, and `#1` stands
        for `Exp(1)`. A solution whose returns check the applications takes `n` calls. The budget is
        `2n`, so you may also count the abstractions first and then check the applications.
        """;
  }

  @Override
  public String hint() {
    return "The outermost application must have the argument 0, the next 1, and so on. Recurse "
        + "through the abstractions, and let each return check one application and add 1 to a "
        + "counter.";
  }

  @Override
  public EtaIndices theorem() {
    return term -> terms().etaRedex(term, depth -> reversed(range(0, depth)));
  }

  @Override
  DeBruijnTermBuilder terms() {
    return new DeBruijnTermBuilder();
  }

  @Override
  List<Integer> arguments(List<Integer> binders) {
    return reversed(range(0, binders.size()));
  }

  /** There is no list to fold. The budget admits a counter, which needs only tail calls. */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.CONTINUATIONS, Style.TAFA);
  }
}
