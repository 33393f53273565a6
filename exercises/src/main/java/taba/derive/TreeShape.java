package taba.derive;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** How a tree's nodes are shared among the children of each. A chain has no choice. */
enum TreeShape {
  /** Every level is full but the last, which fills from the left. */
  COMPLETE("a complete tree"),
  /** The children differ by at most one node. */
  EVEN("a balanced tree"),
  /** The deepest tree whose sides differ in height by one everywhere: a Fibonacci tree. */
  SPARSE("a barely balanced tree"),
  RANDOM("a random tree"),
  LEFT("a left-leaning tree"),
  RIGHT("a right-leaning tree"),
  ZIGZAG("a tree that is one winding path");

  final String description;

  TreeShape(String description) {
    this.description = description;
  }

  /** How many of the nodes each of that many children gets. */
  int[] split(int nodes, int children, IntUnaryOperator below) {
    int[] shares = new int[children];
    if (children == 1) {
      shares[0] = nodes;
      return shares;
    }
    switch (this) {
      case COMPLETE -> {
        int full = 0;
        while ((full * children + 1) * children <= nodes) {
          full = full * children + 1;
        }
        int left = nodes - full * children;
        for (int i = 0; i < children; i++) {
          int more = Math.min(left, full * (children - 1) + 1);
          shares[i] = full + more;
          left -= more;
        }
      }
      case EVEN -> {
        int first = below.applyAsInt(children);
        for (int i = 0; i < children; i++) {
          shares[(first + i) % children] = (nodes + i) / children;
        }
      }
      case SPARSE -> {
        int high = 0;
        int low = 0;
        for (int next = 1; next + (children - 1) * high <= nodes; ) {
          low = high;
          high = next;
          next = 1 + high + (children - 1) * low;
        }
        Arrays.fill(shares, low);
        shares[below.applyAsInt(children)] = high;
      }
      case RANDOM -> {
        int left = nodes;
        for (int i = 0; i < children - 1; i++) {
          shares[i] = below.applyAsInt(left + 1);
          left -= shares[i];
        }
        shares[children - 1] = left;
      }
      case LEFT -> shares[0] = nodes;
      case RIGHT -> shares[children - 1] = nodes;
      case ZIGZAG -> shares[below.applyAsInt(children)] = nodes;
    }
    return shares;
  }
}
