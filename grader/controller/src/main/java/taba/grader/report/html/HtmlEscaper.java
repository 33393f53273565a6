package taba.grader.report.html;

import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import taba.grader.support.Texts;

/** Turns values into text that is safe in an element, a quoted attribute or a link. */
final class HtmlEscaper {
  private static final Pattern CODE = Pattern.compile("`([^`]*)`");
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private HtmlEscaper() {}

  /** Characters that would hide or reorder their neighbours are spelled as Java escapes. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints().forEach(codePoint -> append(codePoint, escaped));
    return escaped.toString();
  }

  /** Escapes the text, and sets what stands between backticks as code. */
  static String escapeWithCode(String text) {
    return CODE.matcher(escape(text)).replaceAll("<code>$1</code>");
  }

  private static void append(int codePoint, StringBuilder to) {
    switch (codePoint) {
      case '&' -> to.append("&amp;");
      case '<' -> to.append("&lt;");
      case '>' -> to.append("&gt;");
      case '"' -> to.append("&quot;");
      case '\'' -> to.append("&#39;");
      // The joiners are part of how Persian and Indic names are spelled.
      case '\n', '\t', ZERO_WIDTH_NON_JOINER, ZERO_WIDTH_JOINER -> to.appendCodePoint(codePoint);
      default -> {
        if (Texts.isControl(codePoint)) {
          to.append(spelled(Character.toString(codePoint)));
        } else {
          to.appendCodePoint(codePoint);
        }
      }
    }
  }

  private static String spelled(String character) {
    return character.chars().mapToObj("\\u%04X"::formatted).collect(joining());
  }

  /** One segment of a URL's path, or its fragment. */
  static String urlPart(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
  }
}
