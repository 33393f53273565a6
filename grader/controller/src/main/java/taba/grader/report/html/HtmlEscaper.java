package taba.grader.report.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import taba.grader.support.Texts;

/** Turns values into text that is safe in an element, a quoted attribute or a link. */
final class HtmlEscaper {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Pattern CODE = Pattern.compile("`([^`]*)`");
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private HtmlEscaper() {}

  /** Characters that would hide or reorder their neighbours are spelled as Java escapes. */
  static String escape(String text) {
    StringBuilder out = null;
    int copied = 0;
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      if ((c > '>' && c < 0x7F) || c == ' ') {
        i++;
        continue;
      }
      int codePoint = text.codePointAt(i);
      int next = i + Character.charCount(codePoint);
      String replacement = replacement(codePoint);
      if (!replacement.isEmpty()) {
        out = out == null ? new StringBuilder(text.length() + 32) : out;
        out.append(text, copied, i).append(replacement);
        copied = next;
      }
      i = next;
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }

  /** Escapes the text, and sets what stands between backticks as code. */
  static String escapeWithCode(String text) {
    return CODE.matcher(escape(text)).replaceAll("<code>$1</code>");
  }

  private static String replacement(int codePoint) {
    return switch (codePoint) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      // The joiners are part of how Persian and Indic names are spelled.
      case '\n', '\t', ZERO_WIDTH_NON_JOINER, ZERO_WIDTH_JOINER -> "";
      default -> Texts.isControl(codePoint) ? spelled(codePoint) : "";
    };
  }

  private static String spelled(int codePoint) {
    StringBuilder out = new StringBuilder();
    for (char unit : Character.toChars(codePoint)) {
      out.append("\\u").append(HEX.toHexDigits(unit));
    }
    return out.toString();
  }

  /** One segment of a URL's path, or its fragment. */
  static String urlPart(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
  }
}
