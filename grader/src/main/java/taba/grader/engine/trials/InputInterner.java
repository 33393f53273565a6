package taba.grader.engine.trials;

import java.util.HashMap;
import java.util.Map;
import taba.api.ConsList;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.spi.Input;

/** Copies an input so that equal elements are one object, as they would be with small Integers. */
public final class InputInterner {
  private final Map<Object, Object> canonical = new HashMap<>();

  private InputInterner() {}

  public static Input copy(Input input) {
    return new Input(input.arguments().stream().map(new InputInterner()::copyOf).toList());
  }

  private Object copyOf(Object value) {
    if (value instanceof ConsList<?> list) {
      return ConsList.from(list.toList().stream().map(this::copyOf).toList());
    } else if (value instanceof NamedTerm term) {
      return term(term);
    }
    Object copy =
        value instanceof Pair<?, ?> pair
            ? Pair.of(copyOf(pair.first()), copyOf(pair.second()))
            : value;
    return canonical.computeIfAbsent(copy, first -> first);
  }

  private NamedTerm term(NamedTerm term) {
    if (term instanceof NamedTerm.Var variable) {
      return new NamedTerm.Var((String) copyOf(variable.name()));
    } else if (term instanceof NamedTerm.Lam lam) {
      return new NamedTerm.Lam((String) copyOf(lam.name()), term(lam.body()));
    }
    return term instanceof NamedTerm.App app
        ? new NamedTerm.App(term(app.function()), term(app.argument()))
        : term;
  }
}
