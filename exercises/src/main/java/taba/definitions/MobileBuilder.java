package taba.definitions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import taba.api.Mobile;
import taba.api.Mobile.Bar;
import taba.api.Mobile.Weight;

/** Builds mobiles. Every total fits in an int. */
final class MobileBuilder {
  /** Some are too large for Java to cache their boxes, so that {@code ==} on those is caught. */
  private static final List<Integer> UNITS = List.of(1, 0, 2, 3, 1000);

  private MobileBuilder() {}

  /** Each side is a mobile or a number of grams. */
  static Mobile bar(Object left, Object right) {
    return new Bar(side(left), side(right));
  }

  private static Mobile side(Object side) {
    return side instanceof Mobile mobile ? mobile : new Weight((Integer) side);
  }

  /** As shallow as that many weights allow, and balanced but for the extra on the last weight. */
  static Mobile bushy(int weights, int extra) {
    return bushy(weights, Integer.highestOneBit(2 * weights - 1), extra);
  }

  private static Mobile bushy(int weights, int total, int extra) {
    return weights == 1
        ? new Weight(total + extra)
        : new Bar(bushy(weights / 2, total / 2, 0), bushy(weights - weights / 2, total / 2, extra));
  }

  /** As deep as that many weights allow. Only zeros can balance it. */
  static Mobile comb(int weights, boolean leansLeft) {
    Mobile mobile = new Weight(0);
    for (int i = 1; i < weights; i++) {
      mobile = leansLeft ? bar(mobile, 0) : bar(0, mobile);
    }
    return mobile;
  }

  /**
   * A deep mobile in which only the bar at this fraction of the depth is unbalanced, or none if the
   * fraction is negative. Each bar up doubles the weight, so an int allows a depth of 29.
   */
  static Mobile deep(int weights, double fraction, Random sides) {
    int depth = Math.min(29, weights - 1);
    Mobile mobile = new Weight(1);
    int total = 1;
    for (int bar = depth - 1; bar >= 0; bar--) {
      int grams = bar == (int) (fraction * depth) ? total + 1 : total;
      Mobile other = bushy(Math.min(weights / depth, Integer.lowestOneBit(grams)), grams, 0);
      mobile = sides.nextBoolean() ? new Bar(mobile, other) : new Bar(other, mobile);
      total += grams;
    }
    return mobile;
  }

  /** Each drawn value splits one weight into two halves, which keeps the balance until the edit. */
  static Mobile fromChoices(RandomChoices choices) {
    List<Integer> depths = new ArrayList<>(List.of(0));
    for (int value : choices.values()) {
      int at = value % depths.size();
      depths.set(at, depths.get(at) + 1);
      depths.add(at, depths.get(at));
    }
    int deepest = Collections.max(depths);
    int unit = UNITS.get(choices.variant() % UNITS.size());
    List<Integer> grams =
        new ArrayList<>(depths.stream().map(depth -> unit << (deepest - depth)).toList());
    unbalance(grams, choices.edit(), choices.place() % grams.size());
    Mobile mobile = hang(depths, grams);
    // Twins weigh the same whether or not they are balanced.
    return choices.variant() >= 34 && depths.size() <= 4
        ? new Bar(mobile, hang(depths, grams))
        : mobile;
  }

  private static void unbalance(List<Integer> grams, ListEdit edit, int at) {
    int next = (at + 1) % grams.size();
    switch (edit) {
      case NONE -> {}
      case DROP -> grams.set(at, 0);
      case REPEAT -> Collections.fill(grams, grams.get(at));
      case TRUNCATE, EXTEND -> {
        // Moving a gram to a neighbour leaves the bars further up balanced.
        int moved = Math.min(1, grams.get(at));
        grams.set(at, grams.get(at) - moved);
        grams.set(next, grams.get(next) + moved);
      }
      case CHANGE, COPY, SWAP, REVERSE -> Collections.copy(grams, edit.applyTo(grams, at));
    }
  }

  /** The mobile whose weights, from left to right, hang at these depths. */
  private static Mobile hang(List<Integer> depths, List<Integer> grams) {
    return hang(0, new ArrayDeque<>(depths), new ArrayDeque<>(grams));
  }

  private static Mobile hang(int depth, Deque<Integer> depths, Deque<Integer> grams) {
    if (depths.getFirst() > depth) {
      return new Bar(hang(depth + 1, depths, grams), hang(depth + 1, depths, grams));
    }
    depths.removeFirst();
    return new Weight(grams.removeFirst());
  }
}
