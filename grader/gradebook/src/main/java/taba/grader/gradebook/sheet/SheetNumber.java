package taba.grader.gradebook.sheet;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number in a sheet, with its formatting.
 *
 * @param decimalMark the decimal mark; empty for a whole number
 */
public record SheetNumber(BigDecimal value, String decimalMark) {
  public static final SheetNumber PLAIN = new SheetNumber(BigDecimal.ZERO, "");

  private static final Pattern NUMBER =
      Pattern.compile("(-?\\d{1,3}(?:([.,'’\\h])\\d{3}){1,5}|-?\\d{1,18})(?:([.,])(\\d{1,18}))?");

  /** Empty for text, and for 1,000 or 1.000, whose value depends on the locale. */
  public static Optional<SheetNumber> parse(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      return Optional.empty();
    }
    String decimalMark = number.group(3);
    if (decimalMark == null && text.matches("-?\\d+[.,]\\d{3}")) {
      return Optional.empty();
    }
    String whole = number.group(1).replaceAll("[^-\\d]", "");
    return Optional.of(
        decimalMark == null
            ? new SheetNumber(new BigDecimal(whole), "")
            : new SheetNumber(new BigDecimal(whole + "." + number.group(4)), decimalMark));
  }

  /** Formats another number with this one's decimal mark and at least as many decimals. */
  public String format(BigDecimal other) {
    BigDecimal bare = other.stripTrailingZeros();
    String text = bare.setScale(Math.max(bare.scale(), value.scale())).toPlainString();
    return decimalMark.isEmpty() ? text : text.replace(".", decimalMark);
  }
}
