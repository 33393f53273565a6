package taba.grader.report.terminal;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;
import java.util.function.UnaryOperator;
import taba.grader.support.Texts;

/** Escapes control characters, and spells in ASCII what a terminal cannot encode. */
final class TerminalEscaper {
  private static final Map<String, String> ASCII =
      Map.ofEntries(
          entry("λ", "\\"),
          entry("η", "eta"),
          entry("β", "beta"),
          entry("§", "S"),
          entry("→", "->"),
          entry("←", "<-"),
          entry("⇒", "=>"),
          entry("↦", "|->"),
          entry("≤", "<="),
          entry("≥", ">="),
          entry("≠", "!="),
          entry("×", "*"),
          entry("·", "*"),
          entry("•", "*"),
          entry("²", "^2"),
          entry("⌈", "ceil("),
          entry("⌉", ")"),
          entry("⌊", "floor("),
          entry("⌋", ")"),
          entry("−", "-"),
          entry("–", "-"),
          entry("—", "--"),
          entry("⋮", ":"),
          entry("│", "|"),
          entry("‘", "'"),
          entry("’", "'"),
          entry("“", "\""),
          entry("”", "\""));

  private TerminalEscaper() {}

  /** Text for a person. Line ends and tabs are the only control characters left in it. */
  static String text(String text, Charset charset) {
    return rewrite(text.replace("\r\n", "\n"), charset, TerminalEscaper::approximate);
  }

  /** The same JSON value. Outside its strings JSON is plain ASCII, so escapes are always legal. */
  static String json(String json, Charset charset) {
    return rewrite(json.replace("\r\n", "\n"), charset, TerminalEscaper::escape);
  }

  private static String rewrite(String text, Charset charset, UnaryOperator<String> substitute) {
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder shown = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      String character = Character.toString(point);
      if (Texts.isControl(point) && point != '\n' && point != '\t') {
        shown.append(escape(character));
      } else {
        shown.append(encoder.canEncode(character) ? character : substitute.apply(character));
      }
    }
    return shown.toString();
  }

  private static String approximate(String character) {
    String spelled = ASCII.get(character);
    if (spelled != null) {
      return spelled;
    }
    String bare = Normalizer.normalize(character, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return bare.matches("[ -~]*") ? bare : escape(character);
  }

  private static String escape(String character) {
    return character.chars().mapToObj("\\u%04x"::formatted).collect(joining());
  }
}
