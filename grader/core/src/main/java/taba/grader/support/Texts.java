package taba.grader.support;

import java.util.Collection;

/** Shortens and escapes text that users wrote. */
public final class Texts {
  private Texts() {}

  /** At most this many characters, and then an ellipsis if there were more. */
  public static String shortened(String text, int max) {
    return text.codePointCount(0, text.length()) <= max
        ? text
        : text.substring(0, text.offsetByCodePoints(0, max)) + "…";
  }

  /** The same, but the ellipsis counts as one of the characters. */
  public static String fitted(String text, int max) {
    return text.codePointCount(0, text.length()) <= max ? text : shortened(text, max - 1);
  }

  /** At most this many names, and then how many more there are: "a, b and 3 more". */
  public static String firstOf(Collection<String> names, int max) {
    String first = String.join(", ", names.stream().limit(max).toList());
    return names.size() > max ? first + " and " + (names.size() - max) + " more" : first;
  }

  /** Whether a character shows nothing itself, and may hide or reorder its neighbours. */
  public static boolean isControl(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
