package taba.definitions;

import static taba.definitions.InputLists.concat;
import static taba.definitions.InputLists.range;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import taba.api.EtaRedex;
import taba.api.NamedTerm;
import taba.exercises.EtaNames;
import taba.spi.Input;
import taba.spi.Style;

/** The definition of the exercise {@code eta-names}. */
final class EtaNamesDefinition extends EtaDefinition<EtaNames, NamedTerm> {
  EtaNamesDefinition() {
    super("eta-names", "Eta redexes, with names", "§5.1", EtaNames.class, "n");
  }

  @Override
  public String statement() {
    return """
        Decide whether a term has the shape `λx1.…λxn.e x1 … xn`, where `n` is at least 1 and counts
        *all* the leading abstractions. If so, return `e` and the depth `n`; if not,
        `Optional.empty()`.

        Only the shape matters: `e` may be any term, it may mention the variables, and a name may be
        bound twice. Application groups to the left, so `e x y` is `(e x) y`, and `#1` stands for
        `Exp(1)`. Compare names with `equals`.
        """;
  }

  @Override
  public String hint() {
    return "The innermost abstraction goes with the outermost application. Recurse down through "
        + "the abstractions, and let each return remove one application.";
  }

  @Override
  public EtaNames theorem() {
    return EtaNamesDefinition::etaRedex;
  }

  /** The answer is (e, d) when a redex of depth d built around e is the term. */
  private static Optional<EtaRedex<NamedTerm>> etaRedex(NamedTerm term) {
    List<String> names = new ArrayList<>();
    NamedTerm body = term;
    for (; body instanceof NamedTerm.Lam lam; body = lam.body()) {
      names.add(lam.name());
    }
    NamedTerm inner = body;
    for (int i = 0; i < names.size() && inner instanceof NamedTerm.App app; i++) {
      inner = app.function();
    }
    NamedTerm rebuilt = inner;
    for (String name : names) {
      rebuilt = new NamedTerm.App(rebuilt, new NamedTerm.Var(name));
    }
    return !names.isEmpty() && rebuilt.equals(body)
        ? Optional.of(new EtaRedex<>(inner, names.size()))
        : Optional.empty();
  }

  /** Ends with the article's negative examples, Curry's B and C combinators. */
  @Override
  public List<Input> examples() {
    NamedTermBuilder terms = new NamedTermBuilder();
    NamedTerm composed =
        terms.app(terms.variable(0), terms.app(terms.variable(1), terms.variable(2)));
    NamedTerm flipped = terms.apps(terms.variable(0), terms.variables(List.of(2, 1)));
    return concat(
        super.examples(),
        List.of(
            Input.of(terms.lams(range(0, 3), composed)),
            Input.of(terms.lams(range(0, 3), flipped))));
  }

  @Override
  TermBuilder<NamedTerm> terms() {
    return new NamedTermBuilder();
  }

  @Override
  List<Integer> arguments(List<Integer> binders) {
    return binders;
  }

  /** There is no list to fold, and tail calls alone would need a stack of the names. */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.CONTINUATIONS);
  }
}
