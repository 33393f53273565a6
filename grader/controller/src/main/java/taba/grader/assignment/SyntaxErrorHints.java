package taba.grader.assignment;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Suggests a fix for a syntax error, by matching the line against common causes. */
final class SyntaxErrorHints {
  static final String CURLY_QUOTES = "Replace the curly quotes with straight ones (\").";
  static final String NO_BREAK_SPACES = "Replace the no-break spaces with plain ones.";
  static final String DECIMAL_COMMA =
      "Write numbers with a decimal point and no other separator, as in 2.5 or 2000.";

  private record LineHint(Pattern pattern, String fix) {
    LineHint(String pattern, String fix) {
      this(Pattern.compile(pattern), fix);
    }
  }

  private static final LineHint ODD_SPACE =
      new LineHint("[\\u00A0\\u2007\\u202F\\u3000]", NO_BREAK_SPACES);
  private static final LineHint CURLY = new LineHint("[“”„‘]", CURLY_QUOTES);
  private static final LineHint BACKSLASH = new LineHint("\"[^\"]*\\\\", "Write / in place of \\.");

  private static final List<LineHint> IN_JSON =
      List.of(
          CURLY,
          ODD_SPACE,
          new LineHint(":\\s*\\d+,\\d", DECIMAL_COMMA),
          BACKSLASH,
          new LineHint("(^|[:\\[{,])\\s*'", "JSON takes double quotes (\"), not single ones."),
          new LineHint("(^|[{,])\\s*\\p{L}+\\s*:", "Put the key in double quotes."));

  private static final List<LineHint> IN_YAML =
      List.of(
          ODD_SPACE,
          CURLY,
          BACKSLASH,
          new LineHint("^[ -]*\\w+:[^\\s]", "Put a space after the colon."),
          new LineHint("^\\s*-[^\\s-]", "Put a space after the dash."),
          new LineHint("^[ -]*\\w+ *=", "Write key: value, with a colon."),
          new LineHint("^[^\"'{\\[#]*: [^\"'{\\[#]*:( |$)", "Put a value with a colon in quotes."),
          new LineHint("^[^\"']*\"[^\"]*$", "Close the quotes."),
          new LineHint("^[^\\[]*\\[[^\\]]*$", "Close the bracket."));

  private SyntaxErrorHints() {}

  static Optional<String> inJson(String text, int line) {
    return find(IN_JSON, text, line);
  }

  static Optional<String> inYaml(String text, int line) {
    return find(IN_YAML, text, line);
  }

  /** The line with this number, counted from 1; empty past the end. */
  static String line(String text, int number) {
    return text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
  }

  private static Optional<String> find(List<LineHint> hints, String text, int number) {
    String line = line(text, number);
    String start = line.substring(0, Math.min(line.length(), 500));
    return hints.stream()
        .filter(hint -> hint.pattern.matcher(start).find())
        .findFirst()
        .map(LineHint::fix);
  }
}
