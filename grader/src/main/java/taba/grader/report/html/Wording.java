package taba.grader.report.html;

import taba.spi.Formula;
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

  static String demand(Rule rule, Formula budget) {
    return switch (rule) {
      case CALLS -> "Calls allowed: " + budget.text() + ".";
      case TRAVERSALS -> "No second traversal.";
      case INTERMEDIATE -> "No intermediate structure.";
      case ACCUMULATOR -> "No accumulator.";
      case STYLE -> "A style is required.";
    };
  }

  static String breach(Rule rule) {
    return switch (rule) {
      case CALLS -> "Too many calls.";
      case TRAVERSALS -> "A second traversal.";
      case INTERMEDIATE -> "An intermediate structure.";
      case ACCUMULATOR -> "An accumulator.";
      case STYLE -> "Not the required style.";
    };
  }
}
