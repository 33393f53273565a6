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
    return text.codePoints().mapToObj(HtmlEscaper::replacement).collect(joining());
  }

  /** Escapes the text, and sets what stands between backticks as code. */
  static String escapeWithCode(String text) {
    return CODE.matcher(escape(text)).replaceAll("<code>$1</code>");
  }

  private static String replacement(int codePoint) {
    String character = Character.toString(codePoint);
    return switch (codePoint) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      // The joiners are part of how Persian and Indic names are spelled.
      case '\n', '\t', ZERO_WIDTH_NON_JOINER, ZERO_WIDTH_JOINER -> character;
      default -> Texts.isControl(codePoint) ? spelled(character) : character;
    };
  }

  private static String spelled(String character) {
    return character.chars().mapToObj("\\u%04X"::formatted).collect(joining());
  }

  /** One segment of a URL's path, or its fragment. */
  static String urlPart(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
  }
}
