package taba.grader.support.notation;

import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import taba.grader.model.UsageException;

/** The characters of a typed input, and the message that points at a mistake in them. */
final class InputScanner {
  private final String text;
  private int at;

  InputScanner(String text) {
    this.text = text;
  }

  /** The next character that is not a space; -1 at the end. */
  int peek() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : -1;
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  /** Takes the next character if it is one of these. */
  boolean take(String characters) {
    boolean found = peek() >= 0 && characters.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  void expect(char character, String wanted) {
    if (!take(String.valueOf(character))) {
      throw mistake(wanted);
    }
  }

  static boolean startsName(int character) {
    return character != 'λ' && (Character.isLetter(character) || character == '_');
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  String name() {
    if (!startsName(peek())) {
      throw mistake("a name");
    }
    return takeWhile(next -> startsName(next) || isDigit(next) || next == '\'');
  }

  long number(long least, long most) {
    boolean negative = peek() == '-';
    int start = at;
    at += negative ? 1 : 0;
    String digits = takeWhile(InputScanner::isDigit);
    try {
      long number = Long.parseLong((negative ? "-" : "") + digits);
      if (number >= least && number <= most) {
        return number;
      }
    } catch (NumberFormatException e) {
      // Reported below, like a number out of range.
    }
    at = start;
    throw mistake(digits.isEmpty() ? "a number" : "a number from " + least + " to " + most);
  }

  /** Takes the next characters if they are this word, and not the start of a longer name. */
  boolean takeWord(String word) {
    int end = peek() < 0 ? at : at + word.length();
    boolean found =
        text.startsWith(word, at)
            && (end == text.length() || !Character.isJavaIdentifierPart(text.charAt(end)));
    at = found ? end : at;
    return found;
  }

  /**
   * Reads text in quotes, or else up to the next space or punctuation.
   *
   * @param meaning refuses the text by giving null or throwing a NumberFormatException
   */
  Object word(String wanted, Function<String, ? extends @Nullable Object> meaning) {
    int quote = peek();
    int start = at;
    String word =
        quote == '"' || quote == '\''
            ? quoted((char) quote)
            : takeWhile(next -> !isSpace((char) next) && ",;)]}".indexOf(next) < 0);
    try {
      Object value = at == start ? null : meaning.apply(word);
      if (value != null) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Reported below, like any other word that does not fit.
    }
    at = start;
    throw mistake(wanted);
  }

  private String quoted(char quote) {
    StringBuilder content = new StringBuilder();
    for (at++; at < text.length() && text.charAt(at) != quote; at++) {
      boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
      at += escaped ? 1 : 0;
      content.append(escaped && text.charAt(at) == 'n' ? '\n' : text.charAt(at));
    }
    expect(quote, "the closing " + quote);
    return content.toString();
  }

  private String takeWhile(IntPredicate test) {
    int start = at;
    while (at < text.length() && test.test(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  UsageException mistake(String wanted) {
    String found = peek() < 0 ? "the input ends" : "found '" + text.charAt(at) + "'";
    return new UsageException(
        "At character %d of the input, expected %s but %s:\n  %s\n  %s^"
            .formatted(at + 1, wanted, found, text.replaceAll("\\s", " "), " ".repeat(at)));
  }
}
