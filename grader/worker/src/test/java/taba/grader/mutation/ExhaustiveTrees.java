package taba.grader.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;

/** The terms and mobiles of the {@link ExhaustiveInputs}. */
final class ExhaustiveTrees {
  /** The first two have the same hash code. */
  private static final List<String> NAMES = List.of("Aa", "BB", "c", "d");

  private ExhaustiveTrees() {}

  static List<NamedTerm> named() {
    return terms(
        i -> i < 0 ? new NamedTerm.Exp(0) : new NamedTerm.Var(name(i)),
        (i, body) -> new NamedTerm.Lam(name(i), body),
        NamedTerm.App::new,
        2);
  }

  static List<DeBruijnTerm> deBruijn() {
    return terms(
        i -> i < 0 ? new DeBruijnTerm.Exp(0) : new DeBruijnTerm.Var(i),
        (i, body) -> new DeBruijnTerm.Lam(body),
        DeBruijnTerm.App::new,
        1);
  }

  private static String name(int i) {
    return new String(NAMES.get(i).toCharArray());
  }

  /**
   * Every term of up to 8 nodes, and up to 4 abstractions around, or under, up to 4 applications.
   */
  private static <T> List<T> terms(
      IntFunction<T> atom, BiFunction<Integer, T, T> lam, BinaryOperator<T> app, int names) {
    List<List<T>> bySize =
        new ArrayList<>(List.of(List.of(), List.of(atom.apply(-1), atom.apply(0), atom.apply(1))));
    for (int size = 2; size <= 8; size++) {
      List<T> terms = joined(bySize, size - 1, app);
      for (T body : bySize.get(size - 1)) {
        IntStream.range(0, names).forEach(name -> terms.add(lam.apply(name, body)));
      }
      bySize.add(terms);
    }
    List<T> all = new ArrayList<>(bySize.stream().flatMap(List::stream).toList());
    for (List<Integer> binders : ExhaustiveInputs.words(names, 4)) {
      for (List<Integer> arguments : ExhaustiveInputs.words(5, 4)) {
        UnaryOperator<T> abstracted = e -> ConsList.from(binders).foldRight(e, lam);
        UnaryOperator<T> applied =
            e -> ConsList.from(arguments).foldLeft(e, (f, i) -> app.apply(f, atom.apply(i - 1)));
        all.add(abstracted.apply(applied.apply(atom.apply(-1))));
        all.add(applied.apply(abstracted.apply(atom.apply(-1))));
      }
    }
    return all;
  }

  /** Every mobile of up to 5 weights, chosen from five. */
  static List<Mobile> mobiles() {
    List<List<Mobile>> bySize = new ArrayList<>(List.of(List.of()));
    bySize.add(IntStream.of(0, 1, 2, 4, 500).<Mobile>mapToObj(Mobile.Weight::new).toList());
    for (int size = 2; size <= 5; size++) {
      bySize.add(joined(bySize, size, Mobile.Bar::new));
    }
    return bySize.stream().flatMap(List::stream).toList();
  }

  private static <T> List<T> joined(List<List<T>> bySize, int total, BinaryOperator<T> join) {
    List<T> trees = new ArrayList<>();
    for (int size = 1; size < total; size++) {
      for (T left : bySize.get(size)) {
        bySize.get(total - size).forEach(right -> trees.add(join.apply(left, right)));
      }
    }
    return trees;
  }
}
