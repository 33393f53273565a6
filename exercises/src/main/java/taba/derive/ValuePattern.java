package taba.derive;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** How the values in a list or a tree follow one another. */
enum ValuePattern {
  /** The numbers from 1, in random order. */
  SHUFFLED,
  /** Two or three values, so that duplicates are common. */
  FEW,
  SIGNED,
  EQUAL,
  /** The second half is the mirror image of the first. */
  MIRRORED,
  ASCENDING,
  /** Ascending, with duplicates. */
  RUNS,
  DESCENDING,
  /** Ascending from the root down, as in a heap. */
  DOWNWARD,
  /** Well-nested brackets: each odd value opens, and the next even one closes it. */
  NESTED,
  /** The numbers that the statement mentions. */
  STATED,
  /** Numbers whose sums or products do not fit in an int, a float or a double, among small ones. */
  WIDE;

  private static final List<Long> WIDE_NUMBERS =
      List.of(100_003L, 100_000_001L, 2_000_000_001L, 5_000_000_001L, 10_000_000_000_000_001L);

  static long wide(Random random) {
    return WIDE_NUMBERS.get(random.nextInt(WIDE_NUMBERS.size()))
        * (random.nextInt(4) == 0 ? -1 : 1);
  }

  /** Gives each node of the sketch a value, counting from the offset. */
  void fill(@Nullable Sketch root, long offset, Literals literals, Random random) {
    List<Sketch> nodes = this == DOWNWARD ? Sketch.preorder(root) : Sketch.withData(root);
    int manner = random.nextInt(6);
    long wide = wide(random);
    if (this == SHUFFLED || this == MIRRORED) {
      Collections.shuffle(nodes, random);
    } else if (this == DESCENDING) {
      Collections.reverse(nodes);
    }
    int spread = Math.max(9, nodes.size());
    long rising = offset;
    Deque<Long> open = new ArrayDeque<>();
    int left = nodes.size();
    for (Sketch node : nodes) {
      rising +=
          switch (this) {
            case RUNS -> random.nextInt(2);
            case ASCENDING, DESCENDING -> manner < 2 ? 1 : 1 + random.nextInt(3);
            default -> 1;
          };
      node.value =
          switch (this) {
            case FEW -> offset + random.nextInt(2 + manner % 2) + manner / 4;
            case SIGNED -> random.nextInt(2 * spread + 1) - spread;
            case EQUAL -> offset + 1;
            case NESTED -> bracket(open, left--, manner < 3 ? 1 : 3, random);
            case STATED -> literals.number(random);
            case WIDE -> manner < 2 ? wide : random.nextBoolean() ? wide(random) : 1;
            default -> rising;
          };
    }
  }

  private static long bracket(Deque<Long> open, int left, int kinds, Random random) {
    if (!open.isEmpty() && (open.size() + 1 >= left || random.nextInt(5) < 2)) {
      return open.pop() + 1;
    }
    open.push(1L + 2L * random.nextInt(kinds));
    return open.element();
  }
}
