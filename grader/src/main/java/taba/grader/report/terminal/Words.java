package taba.grader.report.terminal;

import java.math.BigDecimal;
import java.util.List;
import taba.spi.Style;

/** Phrases that the report and the class summary share. */
final class Words {
  private Words() {}

  static String points(BigDecimal score, BigDecimal maxScore) {
    return score.toPlainString() + "/" + maxScore.toPlainString();
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String style(Style style) {
    return switch (style) {
      case DIRECT -> "direct style";
      case CONTINUATIONS -> "continuations";
      case FOLD -> "a fold";
      case TAFA -> "tail calls only (TAFA)";
    };
  }

  /** The label and the items, with commas, folded to the width of a terminal. */
  static List<StyledLine> listed(String label, List<String> items) {
    StringBuilder text = new StringBuilder();
    int column = label.length();
    for (String item : items) {
      if (!text.isEmpty()) {
        boolean fits = column + item.length() + 3 <= SafeConsole.WIDTH;
        text.append(fits ? ", " : ",\n");
        column = fits ? column + 2 : label.length();
      }
      text.append(item);
      column += item.length();
    }
    return StyledLine.labelled(label, text.toString());
  }
}
