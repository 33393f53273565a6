package taba.grader.engine.trials;

import java.util.regex.Pattern;

/** Takes out of a student's text what would differ from one run to the next. */
final class IdentityHashScrubber {
  /** What Object.toString appends, and what the JVM appends to the name of a JDK lambda. */
  private static final Pattern ADDRESS =
      Pattern.compile("(\\$\\$Lambda[^@\\s]*)?@[0-9a-f]{4,8}\\b");

  private IdentityHashScrubber() {}

  static String text(String text) {
    return text.indexOf('@') < 0 ? text : ADDRESS.matcher(text).replaceAll("@…");
  }
}
