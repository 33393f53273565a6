package taba.grader.engine.recorder;

import java.util.Arrays;

/** The stack of routines that a run has entered and not yet left. */
final class RunningRoutines {
  private int[] stack = new int[64];
  private int depth;

  /** For each routine, how often it is on the stack. */
  private int[] activations = new int[512];

  void push(int routine) {
    if (depth == stack.length) {
      stack = Arrays.copyOf(stack, depth * 4);
    }
    if (routine >= activations.length) {
      activations = Arrays.copyOf(activations, routine * 2);
    }
    stack[depth++] = routine;
    activations[routine]++;
  }

  /** Leaves the innermost routine, and tells whether it is still running further out. */
  boolean pop() {
    return depth > 0 && --activations[stack[--depth]] > 0;
  }
}
