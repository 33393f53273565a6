package taba.grader.model;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a person or a download states it.
 *
 * @param zone a name that {@link ZoneNames} knows; null if none is stated
 * @param exact whether seconds count even if they are 0: 23:59:00 is exact, and 23:59 is not
 */
public record StatedTime(LocalDateTime local, @Nullable String zone, boolean exact) {
  /** Ends a message about a time that was not understood. */
  public static final String ADVICE =
      "Write it as 2026-03-04 12:00, optionally followed by a time zone such as Europe/Oslo or +01:00.";

  public static StatedTime of(Instant instant) {
    return new StatedTime(LocalDateTime.ofInstant(instant, ZoneOffset.UTC).withNano(0), "Z", false);
  }

  /**
   * Reads a text that is a date, perhaps with a time and a zone. A date alone means the end of that
   * day. Empty if the text could mean two days, or has a word that may change its meaning.
   */
  public static Optional<StatedTime> parse(String text) {
    return new DateParser(text, /* inSentence= */ false).read();
  }

  /** Reads a date with its time from what an LMS wrote, passing over the words around them. */
  public static Optional<StatedTime> find(String text) {
    return new DateParser(text, /* inSentence= */ true).read();
  }

  /** This time on the clocks of a zone, which is also taken to be its own if it states none. */
  public ZonedDateTime in(ZoneId course) {
    return local
        .atZone(zone == null ? course : ZoneNames.resolve(zone, course))
        .withZoneSameInstant(course);
  }

  /** The last second that this time names: a time given to the minute includes that minute. */
  public ZonedDateTime endIn(ZoneId course) {
    return in(course).plusSeconds(exact || local.getSecond() > 0 ? 0 : 59);
  }

  /** For a time that a program wrote: a spreadsheet adds ":00" to one typed without seconds. */
  public StatedTime inexact() {
    return new StatedTime(local, zone, false);
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return local.toString().replace('T', ' ')
        + (exact && local.getSecond() == 0 ? ":00" : "")
        + (zone == null ? "" : " " + zone);
  }
}
