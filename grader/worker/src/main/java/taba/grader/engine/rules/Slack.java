package taba.grader.engine.rules;

/**
 * How far a run may go beyond the rules, to leave room for a small fixed overhead.
 *
 * @param calls calls beyond the budget
 * @param nodes nodes of an input that calls pass a second time, and new nodes where none may be
 *     made
 * @param cells cells of intermediate structures
 * @param cursors nodes of the input that those structures point to. A fixed table points to none,
 *     so an index of every sixteenth cell need not get the room that such a table does
 */
public record Slack(int calls, int nodes, int cells, int cursors) {
  private static final int MAX_CURSORS = 3;

  static final int MIN = 8;

  /** The slack at the exercise's own size and below. */
  public static Slack tight(int exerciseSize) {
    return new Slack(MIN, MIN, Math.max(MIN, exerciseSize * 3 / 32), MAX_CURSORS);
  }

  /** The slack at four times the exercise's size, where what grows has outgrown it. */
  public static Slack wide(int exerciseSize) {
    int half = Math.max(MIN, exerciseSize / 2);
    // Both stay below what a program gains by passing the most nodes that a step may: one more
    // walk then makes an eighth of the larger size in calls, and an index holds a ninth in cells.
    return new Slack(
        Math.max(MIN, half - MIN), half, Math.max(MIN, exerciseSize * 7 / 16), 4 * MAX_CURSORS);
  }
}
