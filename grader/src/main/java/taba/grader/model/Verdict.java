package taba.grader.model;

import java.util.Locale;

/** What became of one exercise, best first. */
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
