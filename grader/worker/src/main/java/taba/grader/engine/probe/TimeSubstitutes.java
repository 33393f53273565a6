package taba.grader.engine.probe;

import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * What student code calls in place of the JDK's clocks. All of them read {@link
 * JdkSubstitutes#currentTimeMillis}, which gives the same times in every run.
 */
public final class TimeSubstitutes {
  /** A year of two digits is read as one of the hundred from 1950 on. */
  private static final Instant CENTURY_START = Instant.ofEpochSecond(-631_152_000);

  private TimeSubstitutes() {}

  public static InstantSource system() {
    return systemUTC();
  }

  public static Clock system(ZoneId zone) {
    return new RepeatableClock(zone);
  }

  public static Clock systemUTC() {
    return system(ZoneOffset.UTC);
  }

  public static Clock systemDefaultZone() {
    return system(ZoneId.systemDefault());
  }

  public static Clock tickMillis(ZoneId zone) {
    return system(zone);
  }

  public static Clock tickSeconds(ZoneId zone) {
    return Clock.tick(system(zone), Duration.ofSeconds(1));
  }

  public static Clock tickMinutes(ZoneId zone) {
    return Clock.tick(system(zone), Duration.ofMinutes(1));
  }

  /** A pattern that is refused halfway can leave its first date formats behind. */
  public static void applyPattern(MessageFormat message, String pattern) {
    try {
      message.applyPattern(pattern);
    } finally {
      replaceRealTime(message);
    }
  }

  /** Overwrites the real time that a new calendar or date format has taken from the JDK. */
  @SuppressWarnings("JavaUtilDate") // SimpleDateFormat takes nothing else.
  public static void replaceRealTime(@Nullable Object made) {
    if (made instanceof Calendar calendar) {
      calendar.setTimeInMillis(JdkSubstitutes.currentTimeMillis());
    } else if (made instanceof SimpleDateFormat format) {
      format.set2DigitYearStart(Date.from(CENTURY_START));
    } else if (made instanceof MessageFormat message) {
      for (Format part : message.getFormats()) {
        replaceRealTime(part);
      }
    }
  }

  private static final class RepeatableClock extends Clock {
    private final ZoneId zone;

    RepeatableClock(ZoneId zone) {
      this.zone = zone;
    }

    @Override
    public ZoneId getZone() {
      return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
      return new RepeatableClock(other);
    }

    @Override
    public Instant instant() {
      return Instant.ofEpochMilli(JdkSubstitutes.currentTimeMillis());
    }

    @Override
    public String toString() {
      return "SystemClock[" + zone + "]";
    }
  }
}
