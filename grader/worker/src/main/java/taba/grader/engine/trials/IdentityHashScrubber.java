package taba.grader.engine.trials;

import java.util.regex.Pattern;

/** Removes identity hash codes from a student's text, since they differ from run to run. */
final class IdentityHashScrubber {
  /** What Object.toString appends, and what the JVM appends to the name of a JDK lambda. */
  private static final Pattern ADDRESS =
      Pattern.compile("(\\$\\$Lambda[^@\\s]*)?@[0-9a-f]{4,8}\\b");

  private IdentityHashScrubber() {}

  static String text(String text) {
    return text.indexOf('@') < 0 ? text : ADDRESS.matcher(text).replaceAll("@…");
  }
}
