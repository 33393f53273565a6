package taba.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import taba.api.Mobile.Bar;
import taba.api.Mobile.Weight;
import taba.api.NamedTerm.App;
import taba.api.NamedTerm.Exp;
import taba.api.NamedTerm.Lam;
import taba.api.NamedTerm.Var;

class TreesTest {
  private static final NamedTerm X = new Var("x");

  private static List<Object> trees() {
    DeBruijnTerm zero = new DeBruijnTerm.Var(0);
    DeBruijnTerm applied = new DeBruijnTerm.App(new DeBruijnTerm.Exp(3), new DeBruijnTerm.Var(1));
    return List.of(
        new Lam("x", new Lam("y", new App(new App(new Exp(3), X), new Var("y")))),
        new App(X, new App(X, X)),
        new App(new App(X, X), X),
        new App(new Lam("x", X), new Lam("x", X)),
        new Lam("x", X),
        new Lam("y", X),
        new Lam(null, new App(null, new Var(null))),
        new DeBruijnTerm.Lam(new DeBruijnTerm.Lam(new DeBruijnTerm.App(applied, zero))),
        new DeBruijnTerm.App(new DeBruijnTerm.Lam(zero), applied),
        new Bar(new Weight(5), new Bar(new Weight(2), new Weight(3))),
        new Bar(new Bar(new Weight(5), new Weight(2)), new Weight(3)),
        new Bar(null, new Weight(1)),
        new EtaRedex<>(new Exp(3), 2),
        new EtaRedex<>(new Exp(3), 1),
        new EtaRedex<>(new Exp(4), 1));
  }

  @Test
  void printWithParenthesesOnlyAroundOperands() {
    assertThat(trees())
        .map(Object::toString)
        .containsExactly(
            "λx.λy.#3 x y",
            "x (x x)",
            "x x x",
            "(λx.x) (λx.x)",
            "λx.x",
            "λy.x",
            "λnull.null null",
            "λ.λ.#3 1 0",
            "(λ.0) (#3 1)",
            "<5, <2, 3>>",
            "<<5, 2>, 3>",
            "<null, 1>",
            "(#3, depth 2)",
            "(#3, depth 1)",
            "(#4, depth 1)");
  }

  @Test
  void eachEqualsOnlyItsOwnCopy() {
    List<Object> copies = trees();
    for (int i = 0; i < copies.size(); i++) {
      Object tree = trees().get(i);
      assertThat(copies.indexOf(tree)).isEqualTo(i).isEqualTo(copies.lastIndexOf(tree));
      assertThat(tree).hasSameHashCodeAs(copies.get(i));
    }
  }

  @Test
  void handleTermsTooDeepToRecurseOn() {
    assertThat(deep(1)).isEqualTo(deep(1)).hasSameHashCodeAs(deep(1)).isNotEqualTo(deep(2));
    assertThat(deep(1).toString()).startsWith("λx.(λx.(").contains("λx.#1 x) x").endsWith(") x");
  }

  private static NamedTerm deep(int id) {
    NamedTerm term = new Exp(id);
    for (int i = 0; i < 100_000; i++) {
      term = new Lam("x", new App(term, X));
    }
    return term;
  }
}
