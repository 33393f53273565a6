package taba.grader.engine.feedback;

import java.util.List;
import taba.grader.model.SourceLocation;

/** Figures and places as messages give them. */
final class MessageParts {
  private MessageParts() {}

  /** With a comma before each three digits, whatever the locale. */
  static String number(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** As " (Index.java:14)"; nothing if there is no place. */
  static String at(List<SourceLocation> places) {
    return places.isEmpty() ? "" : " (" + places.get(0) + ")";
  }

  static String withArticle(String noun) {
    return ("aeiouAEIOU".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
