package taba.grader.model;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date and time as a person or a download states it, with or without its time zone. */
public record StatedTime(LocalDateTime local, @Nullable ZoneId zone) {
  /** Ends a message about a time that was not understood. */
  public static final String ADVICE =
      "Write it as 2026-03-04 12:00, optionally followed by a time zone such as Europe/Oslo or +01:00.";

  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?<a>\\d{1,4})(?<mark>[-./])(?<b>\\d\\d?)\\k<mark>(?<c>\\d{1,4})"
              + "(?:(?:T|,? )(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?"
              + "(?: ?(?<half>[ap])m\\b)?)?(?: ?(?<zone>[-+a-z]\\S*))?");

  public static StatedTime of(Instant instant) {
    return new StatedTime(
        LocalDateTime.ofInstant(instant, ZoneOffset.UTC).withNano(0), ZoneOffset.UTC);
  }

  /**
   * Parses ISO's order, and a spreadsheet's where it can mean only one day. A date alone means the
   * end of that day.
   */
  public static Optional<StatedTime> parse(String text) {
    Matcher form = FORM.matcher(text.replaceAll("[\\h\\s]+", " ").strip());
    try {
      if (!form.matches()) {
        return Optional.empty();
      }
      LocalTime time = time(form);
      ZoneId zone = form.group("zone") == null ? null : zone(form.group("zone"));
      return date(form).map(date -> new StatedTime(date.atTime(time), zone));
    } catch (DateTimeException noSuchTime) {
      return Optional.empty();
    }
  }

  private static Optional<LocalDate> date(Matcher form) {
    int a = Integer.parseInt(form.group("a"));
    int b = Integer.parseInt(form.group("b"));
    int c = Integer.parseInt(form.group("c"));
    if (a >= 1900) {
      return Optional.of(LocalDate.of(a, b, c));
    } else if (c < 1900) {
      return Optional.empty();
    } else if (form.group("mark").equals(".") || a > 12 || a == b) {
      return Optional.of(LocalDate.of(c, b, a));
    }
    return b > 12 ? Optional.of(LocalDate.of(c, a, b)) : Optional.empty();
  }

  private static LocalTime time(Matcher form) {
    if (form.group("hour") == null) {
      return LocalTime.of(23, 59, 59);
    }
    int hour = Integer.parseInt(form.group("hour"));
    if (form.group("half") != null && hour <= 12) {
      hour = hour % 12 + (form.group("half").equalsIgnoreCase("p") ? 12 : 0);
    }
    int second = form.group("second") == null ? 0 : Integer.parseInt(form.group("second"));
    return LocalTime.of(hour, Integer.parseInt(form.group("minute")), second);
  }

  private static ZoneId zone(String name) {
    return ZoneId.of(
        ZoneId.getAvailableZoneIds().stream()
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .orElse(name.toUpperCase(Locale.ROOT)));
  }

  /** This time on the clocks of a zone, which is also taken to be its own if it states none. */
  public ZonedDateTime in(ZoneId course) {
    return local.atZone(zone == null ? course : zone).withZoneSameInstant(course);
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return local.toString().replace('T', ' ') + (zone == null ? "" : " " + zone);
  }
}
