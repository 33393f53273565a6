package taba.grader.model;

import java.util.Locale;

/** The verdict on one exercise. The constants are ordered best first. */
public enum Verdict {
  ACCEPTED,
  REJECTED,
  WRONG,
  STOPPED,
  FORBIDDEN,
  INVALID,
  MISSING;

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
