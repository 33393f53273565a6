package taba.grader.engine.slice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** The control-flow graph of one method, without exceptions. Nodes are indexes into its code. */
final class FlowGraph {
  private static final int NONE = -1;
  private static final int[] NO_NODES = {};

  /** The node after the last, which every return and throw leads to. */
  private final int exit;

  private final int[][] successors;
  private final int[][] predecessors;

  /** The order in which a search backward from the exit finishes nodes; NONE if it misses one. */
  private final int[] postorder;

  private final int[] postDominator;

  /** For each node, the successor that is nearest to the exit. */
  private final int[] wayOut;

  FlowGraph(int size) {
    this.exit = size;
    this.successors = new int[size + 1][];
    this.predecessors = new int[size + 1][];
    Arrays.fill(successors, NO_NODES);
    Arrays.fill(predecessors, NO_NODES);
    this.postorder = unset(size + 1);
    this.postDominator = unset(size + 1);
    this.wayOut = unset(size + 1);
  }

  private static int[] unset(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }

  void addEdge(int from, int to) {
    for (int known : successors[from]) {
      if (known == to) {
        return;
      }
    }
    successors[from] = append(successors[from], to);
    predecessors[to] = append(predecessors[to], from);
  }

  void addExit(int from) {
    addEdge(from, exit);
  }

  private static int[] append(int[] nodes, int node) {
    int[] longer = Arrays.copyOf(nodes, nodes.length + 1);
    longer[nodes.length] = node;
    return longer;
  }

  boolean isBranch(int node) {
    return successors[node].length > 1;
  }

  /** Whether the method can end from here without an exception from a callee. */
  boolean canExit(int node) {
    return postorder[node] != NONE;
  }

  /** The successor of a branch that leads out of its loop, or past its alternatives, soonest. */
  int wayOut(int branch) {
    return wayOut[branch];
  }

  /** Gives each node whose running depends on which way this branch goes. */
  void forEachControlled(int branch, IntConsumer action) {
    for (int successor : successors[branch]) {
      int node = successor;
      for (; node != NONE && node != postDominator[branch]; node = postDominator[node]) {
        action.accept(node);
      }
    }
  }

  /** Computes post-dominators, by Cooper, Harvey and Kennedy's method, once all edges are in. */
  void finish() {
    List<Integer> order = searchBackward();
    postDominator[exit] = exit;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = order.size() - 2; i >= 0; i--) {
        int node = order.get(i);
        int common = NONE;
        for (int successor : successors[node]) {
          if (postDominator[successor] != NONE) {
            common = common == NONE ? successor : meet(common, successor);
          }
        }
        changed |= postDominator[node] != common;
        postDominator[node] = common;
      }
    }
    findWaysOut();
  }

  private List<Integer> searchBackward() {
    List<Integer> order = new ArrayList<>();
    int[] stack = new int[exit + 1];
    int[] tried = new int[exit + 1];
    boolean[] seen = new boolean[exit + 1];
    stack[0] = exit;
    for (int top = 0; top >= 0; ) {
      int node = stack[top];
      if (tried[node] == predecessors[node].length) {
        postorder[node] = order.size();
        order.add(node);
        top--;
      } else {
        int next = predecessors[node][tried[node]++];
        if (!seen[next]) {
          seen[next] = true;
          stack[++top] = next;
        }
      }
    }
    return order;
  }

  private int meet(int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (postorder[one] < postorder[other]) {
        one = postDominator[one];
      } else {
        other = postDominator[other];
      }
    }
    return one;
  }

  private void findWaysOut() {
    int[] queue = new int[exit + 1];
    int size = 0;
    queue[size++] = exit;
    for (int head = 0; head < size; head++) {
      for (int before : predecessors[queue[head]]) {
        if (wayOut[before] == NONE) {
          wayOut[before] = queue[head];
          queue[size++] = before;
        }
      }
    }
  }
}
