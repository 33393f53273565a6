package taba.definitions;

import static taba.definitions.InputLists.reversed;

import java.util.ArrayList;
import java.util.List;

/** Builds λ terms of either kind from numbers, which stand for variables. */
interface TermBuilder<T> {
  T variable(int variable);

  T lam(int variable, T body);

  T app(T function, T argument);

  T exp(int id);

  /** The body inside abstractions over these variables, the outermost first. */
  default T lams(List<Integer> variables, T body) {
    T term = body;
    for (int variable : reversed(variables)) {
      term = lam(variable, term);
    }
    return term;
  }

  default T apps(T function, List<T> arguments) {
    T term = function;
    for (T argument : arguments) {
      term = app(term, argument);
    }
    return term;
  }

  default List<T> variables(List<Integer> variables) {
    List<T> terms = new ArrayList<>();
    for (int variable : variables) {
      terms.add(variable(variable));
    }
    return terms;
  }

  /** A term of each constructor in turn (Exp, Var, App, Lam), all made from the same number. */
  default T ofKind(int kind, int number) {
    return switch (kind % 4) {
      case 0 -> exp(number);
      case 1 -> variable(number);
      case 2 -> app(variable(number), variable(number));
      default -> lam(number, variable(number));
    };
  }
}
