package taba.definitions;

import java.util.List;
import taba.api.NamedTerm;

/**
 * Builds terms with names. Each occurrence of a name is a new string, so that {@code ==} is caught.
 */
final class NamedTermBuilder implements TermBuilder<NamedTerm> {
  /** Aa and BB share a hash code, f and F differ only in case, and the last three contain x. */
  private static final List<String> NAMES =
      List.of("x", "y", "z", "w", "Aa", "BB", "f", "F", "x1", "x2", "xx");

  /**
   * A prime that leaves 2 when divided by 3, so that distinct numbers below it have distinct cubes.
   */
  private static final int PRIME = 10_007;

  /**
   * The names of a long term follow no regular order, so that a copy of them cannot be compressed.
   */
  private static long scrambled(int variable) {
    return variable < PRIME ? (long) variable * variable * variable % PRIME : variable;
  }

  private static String name(int variable) {
    String name = variable < NAMES.size() ? NAMES.get(variable) : "v" + scrambled(variable);
    return new String(name.toCharArray());
  }

  @Override
  public NamedTerm variable(int variable) {
    return new NamedTerm.Var(name(variable));
  }

  @Override
  public NamedTerm lam(int variable, NamedTerm body) {
    return new NamedTerm.Lam(name(variable), body);
  }

  @Override
  public NamedTerm app(NamedTerm function, NamedTerm argument) {
    return new NamedTerm.App(function, argument);
  }

  @Override
  public NamedTerm exp(int id) {
    return new NamedTerm.Exp(id);
  }
}
