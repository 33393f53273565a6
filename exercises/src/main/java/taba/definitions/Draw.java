package taba.definitions;

import static taba.definitions.Lists.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * The random choices behind one input. An exercise builds a positive input from the values and then
 * applies the flaw, so every draw is valid, and shrinking leads to short lists of zeros with no
 * flaw.
 *
 * @param values up to 12 digits, so that duplicates are common
 * @param variant from 0 to 39, for whatever else the exercise varies
 */
record Draw(List<Integer> values, Flaw flaw, int place, int variant) {
  static Arbitrary<Draw> any() {
    return upTo(12);
  }

  static Arbitrary<Draw> upTo(int length) {
    // A third have no flaw, and a single changed value is the likeliest one.
    List<Flaw> flaws = new ArrayList<>(Collections.nCopies(4, Flaw.NONE));
    flaws.addAll(List.of(Flaw.values()));
    flaws.addAll(List.of(Flaw.CHANGE, Flaw.CHANGE));
    return Combinators.combine(lists(10, length), Arbitraries.of(flaws), below(24), below(40))
        .as(Draw::new);
  }

  /** Lists of at most that length, of numbers below the bound. */
  static Arbitrary<List<Integer>> lists(int bound, int length) {
    return below(bound).list().ofMaxSize(length);
  }

  /** Uniform, unlike jqwik's integers, and cheaper to generate. */
  static Arbitrary<Integer> below(int bound) {
    return Arbitraries.of(range(0, bound));
  }

  List<Integer> flawed(List<Integer> positive) {
    return flaw.in(positive, place);
  }
}
