package taba.grader.support;

import taba.spi.Style;

/** The words for a solution's style, in statements, hints and reports. */
public final class StyleNames {
  private StyleNames() {}

  /** As a noun: "direct style", "a fold". */
  public static String noun(Style style) {
    return switch (style) {
      case DIRECT -> "direct style";
      case CONTINUATIONS -> "continuations";
      case FOLD -> "a fold";
      case TAFA -> "tail calls only (There and Forth Again)";
    };
  }

  /** To follow a verb such as "solved": "in direct style", "with a fold". */
  public static String manner(Style style) {
    return (style == Style.DIRECT ? "in " : "with ") + noun(style);
  }
}
