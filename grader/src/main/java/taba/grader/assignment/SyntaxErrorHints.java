package taba.grader.assignment;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The usual causes of a syntax error, told from the look of the line. */
final class SyntaxErrorHints {
  static final String CURLY_QUOTES = "Replace the curly quotes with straight ones (\").";
  static final String NO_BREAK_SPACES = "Replace the no-break spaces with plain ones.";
  static final String DECIMAL_COMMA =
      "Write numbers with a decimal point and no other separator, as in 2.5 or 2000.";

  private record Slip(Pattern look, String fix) {
    Slip(String look, String fix) {
      this(Pattern.compile(look), fix);
    }
  }

  private static final Slip ODD_SPACE = new Slip("[\\u00A0\\u2007\\u202F\\u3000]", NO_BREAK_SPACES);
  private static final Slip CURLY = new Slip("[“”„‘]", CURLY_QUOTES);
  private static final Slip BACKSLASH = new Slip("\"[^\"]*\\\\", "Write / in place of \\.");

  private static final List<Slip> IN_JSON =
      List.of(
          CURLY,
          ODD_SPACE,
          new Slip(":\\s*\\d+,\\d", DECIMAL_COMMA),
          BACKSLASH,
          new Slip("(^|[:\\[{,])\\s*'", "JSON takes double quotes (\"), not single ones."),
          new Slip("(^|[{,])\\s*\\p{L}+\\s*:", "Put the key in double quotes."));

  private static final List<Slip> IN_YAML =
      List.of(
          new Slip("^[ -]*\\t", "Indent with spaces, not tabs."),
          ODD_SPACE,
          CURLY,
          BACKSLASH,
          new Slip("^[ -]*\\w+:[^\\s]", "Put a space after the colon."),
          new Slip("^\\s*-[^\\s-]", "Put a space after the dash."),
          new Slip("^[ -]*\\w+ *=", "Write key: value, with a colon."),
          new Slip("^[^\"'{\\[#]*: [^\"'{\\[#]*:( |$)", "Put a value with a colon in quotes."),
          new Slip("^[^\"']*\"[^\"]*$", "Close the quotes."),
          new Slip("^[^\\[]*\\[[^\\]]*$", "Close the bracket."));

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

  private static Optional<String> find(List<Slip> slips, String text, int number) {
    String line = line(text, number);
    String start = line.substring(0, Math.min(line.length(), 500));
    return slips.stream()
        .filter(slip -> slip.look.matcher(start).find())
        .findFirst()
        .map(Slip::fix);
  }
}
