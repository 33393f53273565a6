package taba.grader.support.notation;

import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import taba.api.DeBruijnTerm;
import taba.api.NamedTerm;

/** Reads λ terms as the API prints them. A backslash may stand for λ. */
final class TermReader {
  private static final String LAMBDA = "λ\\";

  private final InputScanner in;

  TermReader(InputScanner in) {
    this.in = in;
  }

  NamedTerm named() {
    return applications(this::namedAtom, NamedTerm.App::new);
  }

  DeBruijnTerm numbered() {
    return applications(this::numberedAtom, DeBruijnTerm.App::new);
  }

  private <T> T applications(Supplier<T> atom, BinaryOperator<T> apply) {
    T term = atom.get();
    while (in.peek() >= 0 && ")],".indexOf(in.peek()) < 0) {
      term = apply.apply(term, atom.get());
    }
    return term;
  }

  private NamedTerm namedAtom() {
    if (in.take(LAMBDA)) {
      String name = in.name();
      in.expect('.', "'.' after the name, as in λx.x");
      return new NamedTerm.Lam(name, named());
    } else if (in.take("(")) {
      return closed(named());
    } else if (in.take("#")) {
      return new NamedTerm.Exp(number());
    } else if (!InputScanner.startsName(in.peek())) {
      throw in.mistake("a term such as λx.λy.f x y");
    }
    return new NamedTerm.Var(in.name());
  }

  private DeBruijnTerm numberedAtom() {
    if (in.take(LAMBDA)) {
      in.expect('.', "'.' straight after λ, as in λ.0");
      return new DeBruijnTerm.Lam(numbered());
    } else if (in.take("(")) {
      return closed(numbered());
    } else if (in.take("#")) {
      return new DeBruijnTerm.Exp(number());
    } else if (!InputScanner.isDigit(in.peek())) {
      throw in.mistake("a term such as λ.λ.#7 1 0");
    }
    return new DeBruijnTerm.Var(number());
  }

  private int number() {
    return (int) in.number(0, Integer.MAX_VALUE);
  }

  private <T> T closed(T term) {
    in.expect(')', "')'");
    return term;
  }
}
