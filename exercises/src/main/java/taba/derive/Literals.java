package taba.derive;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers and the quoted texts in a statement. "Count the 7s" or "remove every 'x'" turns on a
 * value that chance would seldom pick.
 */
record Literals(List<Long> numbers, List<String> texts) {
  static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

  static final String BRACKETS = "()[]{}";

  /** What texts are written in when they follow no quotation. */
  static final List<String> ALPHABETS =
      List.of(
          LETTERS,
          "ab",
          "abc",
          "aAbB ",
          "aeiouybAEIOUZz",
          "0123456789",
          "01",
          "()",
          BRACKETS,
          "aZ 09z.A-_,/:@`[{!");

  private static final Pattern NUMBER = Pattern.compile("(?<![\\w,.])\\d{1,4}(?!\\d|[,.]\\d)");
  private static final Pattern QUOTED =
      Pattern.compile("\"([^\"\\n]{1,20})\"|'([^'\\n])'|`([^`\"'\\n]{1,3})`");

  static Literals in(String text) {
    Set<Long> numbers = new LinkedHashSet<>();
    for (Matcher number = NUMBER.matcher(text); number.find(); ) {
      numbers.add(Long.valueOf(number.group()));
    }
    Set<String> texts = new LinkedHashSet<>();
    for (Matcher quoted = QUOTED.matcher(text); quoted.find(); ) {
      texts.add(quoted.group().substring(1, quoted.group().length() - 1));
    }
    return new Literals(List.copyOf(numbers), List.copyOf(texts));
  }

  /** One of the numbers or a neighbour of it, or a digit if there is none. */
  long number(Random random) {
    return numbers.isEmpty()
        ? random.nextInt(10)
        : numbers.get(random.nextInt(numbers.size())) + (random.nextInt(5) - 2) / 2;
  }

  /** A quoted text, alone or with another, or a fixed alphabet. */
  String alphabet(Random random) {
    if (texts.isEmpty() || random.nextBoolean()) {
      return random.nextInt(4) == 0 ? LETTERS : ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    }
    String text = texts.get(random.nextInt(texts.size()));
    return switch (random.nextInt(3)) {
      case 0 -> text;
      case 1 -> text.concat("q");
      default -> text.concat(texts.get(random.nextInt(texts.size()))).concat("a");
    };
  }
}
