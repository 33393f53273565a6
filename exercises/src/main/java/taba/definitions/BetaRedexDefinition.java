package taba.definitions;

import static taba.definitions.InputLists.range;
import static taba.definitions.InputLists.reversed;
import static taba.definitions.InputLists.shifted;
import static taba.definitions.InputLists.zip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.exercises.BetaRedex;
import taba.spi.Input;
import taba.spi.Shape;
import taba.spi.Style;

/** The definition of the exercise {@code beta-redex}. */
final class BetaRedexDefinition extends ExerciseDefinition<BetaRedex> {
  BetaRedexDefinition() {
    super("beta-redex", "Generalized beta redexes", "§1", BetaRedex.class, "n");
  }

  @Override
  public String statement() {
    return """
        Decide whether a term has the shape `(λx1.…λxn.e) a1 … an`, where `n` is at least 1 and
        counts *all* the leading applications. If it has, return the pair of the bindings and `e`;
        if not, return `Optional.empty()`. The bindings are `[(xn, an), …, (x1, a1)]`, the innermost
        first.

        Do not substitute anything. `e` and the arguments may be any terms, so abstractions after
        the first `n` stay in `e`. Application groups to the left, so `f a b` is `(f a) b`, and `#1`
        stands for `Exp(1)`.
        """
        + STATEMENT_IS_OURS;
  }

  @Override
  public String hint() {
    return "The innermost application goes with the outermost abstraction. Recurse down through "
        + "the applications, and let each return remove one abstraction.";
  }

  @Override
  public BetaRedex theorem() {
    return BetaRedexDefinition::betaRedex;
  }

  private static Optional<Pair<ConsList<Pair<String, NamedTerm>>, NamedTerm>> betaRedex(
      NamedTerm term) {
    List<NamedTerm> lastFirst = new ArrayList<>();
    NamedTerm inner = term;
    for (; inner instanceof NamedTerm.App app; inner = app.function()) {
      lastFirst.add(app.argument());
    }
    List<String> names = new ArrayList<>();
    for (;
        names.size() < lastFirst.size() && inner instanceof NamedTerm.Lam lam;
        inner = lam.body()) {
      names.add(lam.name());
    }
    return !names.isEmpty() && names.size() == lastFirst.size()
        ? Optional.of(Pair.of(zip(reversed(names), lastFirst), inner))
        : Optional.empty();
  }

  /**
   * With arguments that are all of one {@linkplain TermBuilder#ofKind kind}, or each of its own.
   */
  private static Input input(
      List<Integer> binders, int bodyKind, List<Integer> arguments, boolean mixed) {
    NamedTermBuilder terms = new NamedTermBuilder();
    List<NamedTerm> operands =
        arguments.stream().map(number -> terms.ofKind(mixed ? number : 0, number)).toList();
    return Input.of(terms.apps(terms.lams(binders, terms.ofKind(bodyKind, 0)), operands));
  }

  private static Input input(int abstractions, int applications) {
    return input(range(0, abstractions), 1, range(1, applications), false);
  }

  @Override
  public List<Input> examples() {
    return List.of(input(3, 3), input(2, 1), input(1, 2), input(1, 0));
  }

  @Override
  List<Input> smallCases() {
    List<Input> inputs = new ArrayList<>();
    for (int applications = 0; applications <= 3; applications++) {
      for (int abstractions = 0; abstractions <= 4; abstractions++) {
        inputs.add(input(abstractions, applications));
        inputs.add(input(range(0, abstractions), 0, range(1, applications), true));
        inputs.add(input(Collections.nCopies(abstractions, 0), 2, range(1, applications), true));
      }
    }
    return inputs;
  }

  @Override
  Arbitrary<Input> randomInputs() {
    return RandomChoices.upTo(10)
        .map(
            choices ->
                input(
                    choices.edited(choices.values()),
                    choices.variant(),
                    shifted(choices.values(), 1),
                    true));
  }

  @Override
  public List<Shape> shapes() {
    return List.of(
        new Shape("a beta redex", size -> input(size, size)),
        new Shape("a term with one abstraction too few", size -> input(size - 1, size)),
        new Shape("a redex with abstractions to spare", size -> input(size, size / 2)));
  }

  /** There is no list to fold, and tail calls alone would need a stack of the arguments. */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.CONTINUATIONS);
  }
}
