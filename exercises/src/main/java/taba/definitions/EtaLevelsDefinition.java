package taba.definitions;

import static taba.definitions.InputLists.range;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import taba.api.DeBruijnTerm;
import taba.exercises.EtaLevels;
import taba.spi.Style;

/** The definition of the exercise {@code eta-levels}. */
final class EtaLevelsDefinition extends EtaDefinition<EtaLevels, DeBruijnTerm> {
  EtaLevelsDefinition() {
    super("eta-levels", "Eta redexes, with de Bruijn levels", "§5.2", EtaLevels.class, "n");
  }

  @Override
  public String statement() {
    return """
        A de Bruijn *level* numbers a variable from the outside in: the outermost abstraction binds
        0, the next binds 1, and so on. Decide whether a term has the shape `λ.…λ.e 0 1 … (n-1)`,
        where `n` is at least 1 and counts *all* the leading abstractions. If so, return `e`, with its
        levels unchanged, and the depth `n`; if not, `Optional.empty()`.

        Only the shape matters: `e` may be any term. Application groups to the left, and `#1` stands
        for `Exp(1)`.
        """;
  }

  @Override
  public String hint() {
    return "Pass the level down as an argument. When the recursive call returns, the caller "
        + "still has its own level, and can check it against the outermost application that is "
        + "left.";
  }

  @Override
  public EtaLevels theorem() {
    return term -> terms().etaRedex(term, depth -> range(0, depth));
  }

  @Override
  DeBruijnTermBuilder terms() {
    return new DeBruijnTermBuilder();
  }

  @Override
  List<Integer> arguments(List<Integer> binders) {
    return range(0, binders.size());
  }

  /** There is no list to fold, and counting up and down again takes 2n tail calls. */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.CONTINUATIONS);
  }
}
