package taba.grader.engine.rules;

import java.util.Arrays;

/**
 * Limits the work of one step, so that a loop costs calls even if it is written out as straight
 * code or as nested helpers. Three things are tallied: the entries of each routine, the objects of
 * the result that are made, and the different places that are looked up. The largest tally is the
 * step's work, and each unit beyond the allowance is a call.
 *
 * <p>If {@code t16} calls {@code t4} four times and {@code t4} applies {@code f} four times, then
 * sixteen calls of {@code t16} in one step enter {@code f} 256 times, and cost 232 calls. A helper
 * that only does arithmetic on its arguments is not in the recording, and is free.
 */
final class StepWork {
  /** Three for each of a step's free trips. */
  private static final int MAX_FREE_WORK = 24;

  /** A link of a continuation does the work that the call which made it has put off. */
  private static final int WORK_PER_LINK = 8;

  /** Places whose indices differ by a multiple of this are taken for one. */
  private static final int PLACES = 1024;

  private final StepSegmenter steps;

  /** For each routine and each place, one more than the index of the step that tallied it last. */
  private int[] enteredIn = new int[0];

  private final int[] lookedUpIn = new int[PLACES];
  private int[] entries = new int[0];
  private int step;
  private int allowance;
  private int resultObjects;
  private int lookups;

  StepWork(StepSegmenter steps) {
    this.steps = steps;
  }

  /** Tells whether entering the routine costs a call. */
  boolean enter(int routine) {
    follow();
    if (routine >= entries.length) {
      entries = Arrays.copyOf(entries, 2 * routine + 1);
      enteredIn = Arrays.copyOf(enteredIn, entries.length);
    }
    entries[routine] = enteredIn[routine] == step ? entries[routine] + 1 : 1;
    enteredIn[routine] = step;
    return exceeds(entries[routine]);
  }

  /** Tells whether making one more object of the result costs a call. */
  boolean makeResult() {
    follow();
    return exceeds(++resultObjects);
  }

  /** Tells whether reading the value at this index costs a call. */
  boolean lookUp(int index) {
    follow();
    boolean fresh = lookedUpIn[index % PLACES] != step;
    lookedUpIn[index % PLACES] = step;
    return fresh && exceeds(++lookups);
  }

  /**
   * A continuation starts or ends, and adds to the allowance once a step.
   *
   * @param paidFor whether it is an application that is counted elsewhere, and so may add again
   */
  void allowFor(ClosureState link, boolean paidFor) {
    follow();
    if (paidFor || link.allowedForIn != step) {
      link.allowedForIn = step;
      allowance += WORK_PER_LINK;
    }
  }

  private boolean exceeds(int tally) {
    boolean over = tally > allowance;
    allowance += over ? 1 : 0;
    return over;
  }

  private void follow() {
    if (step != steps.current().index + 1) {
      step = steps.current().index + 1;
      allowance = MAX_FREE_WORK;
      resultObjects = 0;
      lookups = 0;
    }
  }
}
