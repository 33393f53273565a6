package taba.grader.report.terminal;

import static java.util.Map.entry;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.HexFormat;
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
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if ((point >= ' ' && point <= '~') || point == '\n' || point == '\t') {
        shown.append((char) point);
        continue;
      }
      String character = Character.toString(point);
      if (Texts.isControl(point)) {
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
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < character.length(); at++) {
      escaped.append("\\u").append(HexFormat.of().toHexDigits(character.charAt(at)));
    }
    return escaped.toString();
  }
}
