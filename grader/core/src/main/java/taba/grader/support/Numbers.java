package taba.grader.support;

import java.math.BigDecimal;
import java.util.Locale;

/** Formats numbers for people, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** With a comma between thousands: "12,345". */
  public static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** With a noun whose plural ends in "s": "1 call", "1,024 calls". */
  public static String count(long number, String noun) {
    return grouped(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Without an exponent or trailing zeros: "100", "2.5". */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** One spelling for each number: 10, never 10.0 or 1E+1. */
  public static BigDecimal normalized(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
