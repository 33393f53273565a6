package taba.spi;

import java.util.Locale;

/** What is asked of a solution beyond right answers. */
public enum Rule {
  /** No more recursive calls or loop iterations than the budget. */
  CALLS,
  /** No second, independent traversal of an input. */
  TRAVERSALS,
  /** No structure that grows with the input, other than the result. */
  INTERMEDIATE,
  /** Neither the result nor a continuation is built up on the way there. */
  ACCUMULATOR,
  /** The {@link Style} that an assignment requires. */
  STYLE,
  /** Recursion only: no loop, stream or {@code forEach} bears on the answer. */
  LOOPS,
  /** In place: no new node is made, beyond the slack. */
  NODES,
  /** Nothing is written to the input, not even if it is undone. */
  MUTATION;

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
