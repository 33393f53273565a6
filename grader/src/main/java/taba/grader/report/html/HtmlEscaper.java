package taba.grader.report.html;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns values into text that is safe in an element, a quoted attribute or a link. */
final class HtmlEscaper {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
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
    String escaped = escape(text);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int open = escaped.indexOf('`'); open >= 0; open = escaped.indexOf('`', copied)) {
      int close = escaped.indexOf('`', open + 1);
      if (close < 0) {
        break;
      }
      out.append(escaped, copied, open);
      out.append("<code>").append(escaped, open + 1, close).append("</code>");
      copied = close + 1;
    }
    return out.append(escaped.substring(copied)).toString();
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
      default -> isInvisible(codePoint) ? spelled(codePoint) : "";
    };
  }

  private static boolean isInvisible(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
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
    StringBuilder out = new StringBuilder(text.length());
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || b == '-' || b == '_' || b == '.')) {
        out.append((char) b);
      } else {
        out.append('%').append(HEX.toHexDigits(b));
      }
    }
    return out.toString();
  }

  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)).concat("…");
  }
}
