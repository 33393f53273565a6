package taba.derive;

import java.util.List;

/**
 * What kind of input to make. The same recipe always gives the same input.
 *
 * @param numbers how to choose each plain argument in turn; the last serves for all that follow
 * @param place where the change is made, and where a number is taken from: from 0 to below 1
 * @param varied whether the seed also picks the alphabet, the least value and the variants in use.
 *     Otherwise the input is easy to read: letters, numbers from 1, and every variant
 */
record Recipe(
    int size,
    TreeShape shape,
    ValuePattern pattern,
    Relation relation,
    List<NumberChoice> numbers,
    Change change,
    double place,
    boolean varied,
    long seed) {

  /** How each further list or tree stands to the first. */
  enum Relation {
    SAME,
    MIRROR_IMAGE,
    /** The same shape with other values. */
    SAME_SHAPE,
    /** The same shape with the values in another order. */
    PERMUTED,
    /** A subtree, or a stretch of the list. */
    PART,
    SHORTER,
    LONGER,
    UNRELATED
  }

  /** Where a number, or another plain argument, is taken from. */
  enum NumberChoice {
    HALF_THE_SIZE,
    ZERO,
    LAST_INDEX,
    /** From -1 to 2 more than the size. */
    AN_INDEX,
    SMALL,
    A_VALUE,
    BESIDE_A_VALUE,
    BELOW_ALL,
    ABOVE_ALL,
    /** The sum of two values, or of those on a path from the root. */
    A_SUM,
    /** At most three more than the number before it, or just less. */
    NEAR_THE_LAST,
    STATED,
    /** A bound of its range, or anything in it. */
    FAR
  }

  /** What turns an input with a regular pattern into a near miss. */
  enum Change {
    NONE,
    /** One value becomes a neighbour of it. */
    NUDGE,
    /** One value becomes that of some other node, or passes it. */
    JUMP,
    SWAP,
    /** What else one node holds changes. */
    DETAIL,
    /** One node becomes another variant. */
    VARIANT,
    DROP,
    /** One or two nodes are added. */
    GROW,
    /** Every element is 1, but for one that only prints as 1. */
    LOOK_ALIKE
  }

  /** A readable input with no change, whose size is yet to be given. */
  static Recipe of(
      TreeShape shape, ValuePattern pattern, Relation relation, NumberChoice... numbers) {
    return new Recipe(0, shape, pattern, relation, List.of(numbers), Change.NONE, 0.4, false, 0);
  }

  Recipe sized(int newSize) {
    return new Recipe(newSize, shape, pattern, relation, numbers, change, place, varied, seed);
  }

  Recipe changed(Change newChange, double newPlace) {
    return new Recipe(size, shape, pattern, relation, numbers, newChange, newPlace, varied, seed);
  }

  Recipe seeded(long newSeed, boolean nowVaried) {
    return new Recipe(size, shape, pattern, relation, numbers, change, place, nowVaried, newSeed);
  }

  Recipe with(Relation newRelation, List<NumberChoice> newNumbers) {
    return new Recipe(size, shape, pattern, newRelation, newNumbers, change, place, varied, seed);
  }
}
