package taba.definitions;

import static taba.definitions.InputLists.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * The random choices from which one input is built. An exercise builds an input with a positive
 * answer from the values and then applies the edit. Any choices therefore give a valid input, and
 * shrinking leads to short lists of zeros with no edit.
 *
 * @param values up to 12 digits, so that duplicates are common
 * @param place where the edit applies
 * @param variant from 0 to 39, for whatever else the exercise varies
 */
record RandomChoices(List<Integer> values, ListEdit edit, int place, int variant) {

  static Arbitrary<RandomChoices> upTo(int length) {
    // A third have no edit, and a single changed value is the likeliest one.
    List<ListEdit> edits = new ArrayList<>(Collections.nCopies(4, ListEdit.NONE));
    edits.addAll(List.of(ListEdit.values()));
    edits.addAll(List.of(ListEdit.CHANGE, ListEdit.CHANGE));
    return Combinators.combine(lists(10, length), Arbitraries.of(edits), below(24), below(40))
        .as(RandomChoices::new);
  }

  /** Random lists of at most that length, of numbers below the bound. */
  static Arbitrary<List<Integer>> lists(int bound, int length) {
    return below(bound).list().ofMaxSize(length);
  }

  /** Uniform, unlike jqwik's integers, and cheaper to generate. */
  static Arbitrary<Integer> below(int bound) {
    return Arbitraries.of(range(0, bound));
  }

  List<Integer> edited(List<Integer> positive) {
    return edit.applyTo(positive, place);
  }
}
