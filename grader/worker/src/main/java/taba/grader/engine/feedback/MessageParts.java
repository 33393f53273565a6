package taba.grader.engine.feedback;

import java.util.List;
import taba.grader.model.SourceLocation;

/** Small pieces of grammar that the messages share. */
final class MessageParts {
  private MessageParts() {}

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
