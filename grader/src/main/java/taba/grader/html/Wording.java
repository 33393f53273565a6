package taba.grader.html;

import taba.spi.Rule;
import taba.spi.Style;

/** The words for a report's styles and rules. */
final class Wording {
  private Wording() {}

  static String of(Style style) {
    return switch (style) {
      case DIRECT -> "in direct style";
      case CONTINUATIONS -> "with continuations";
      case FOLD -> "with a fold";
      case TAFA -> "with tail calls only (There and Forth Again)";
    };
  }

  static String of(Rule rule) {
    return switch (rule) {
      case CALLS -> "Too many calls.";
      case TRAVERSALS -> "A second traversal.";
      case INTERMEDIATE -> "An intermediate structure.";
      case ACCUMULATOR -> "An accumulator.";
      case STYLE -> "Not the required style.";
    };
  }
}
