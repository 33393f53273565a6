package taba.grader.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatedTimeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2026-03-05 09:00                       | 2026-03-05 09:00
      2026-03-05                             | 2026-03-05 23:59:59
      2026-03-05 24:00                       | 2026-03-05 23:59:59
      2026-03-05+01:00                       | 2026-03-05 23:59:59 +01:00
      2026-03-05T09:00:00.250-08:00          | 2026-03-05 09:00:00 -08:00
      2026-03-05 09:00:07.123456000 Z        | 2026-03-05 09:00:07 Z
      2026-03-05 09:00 -0800                 | 2026-03-05 09:00 -08:00
      2026/3/5 9:00 europe/oslo              | 2026-03-05 09:00 Europe/Oslo
      2026-03-05 09:00 UTC-12                | 2026-03-05 09:00 UTC-12:00
      2026-03-05 09:00 (GMT+5:30)            | 2026-03-05 09:00 GMT+05:30
      2026-03-05-06-30-07                    | 2026-03-05 06:30:07
      2026-03-12 noon                        | 2026-03-12 12:00
      5 Mar 2026 09:00                       | 2026-03-05 09:00
      5-Mar-26                               | 2026-03-05 23:59:59
      05-MAR-2026 12:05 AM                   | 2026-03-05 00:05
      Thursday, March 5th, 2026 at 5pm       | 2026-03-05 17:00
      11:59 p.m., Sept. 5, 2026 AoE          | 2026-09-05 23:59 AOE
      5. März 2026 um 9.30 Uhr               | 2026-03-05 09:30
      mar. 5 mai 2026 à 9h30                 | 2026-05-05 09:30
      5 de marzo de 2026                     | 2026-03-05 23:59:59
      2026年3月5日 9:00                       | 2026-03-05 09:00
      2026-03-05 오후 3:00                    | 2026-03-05 15:00
      46086                                  | 2026-03-05 23:59:59
      46086,39583                            | 2026-03-05 09:30
      5.3.26 9:00                            | 2026-03-05 09:00
      3/14/26 9:00 PM EST                    | 2026-03-14 21:00 EST
      14/03/2026                             | 2026-03-14 23:59:59
      3/3/2026 9:00                          | 2026-03-03 09:00
      """)
  void whatPeopleAndSpreadsheetsWriteIsReadAndStored(String text, String stored) {
    assertThat(StatedTime.parse(text).map(StatedTime::toString).orElse(null)).isEqualTo(stored);
    assertThat(StatedTime.parse(String.valueOf(stored)).map(StatedTime::toString).orElse(null))
        .isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "3/4/2026",
        "26-03-25",
        "5 March",
        "5 March 12:00",
        "March 2026",
        "5-6 March 2026",
        "5 March or April 2026",
        "30 Feb 2026",
        "1460.5",
        "2026-03 12:00",
        "2026-03-05 25:00",
        "2026-03-05 12:00 7",
        "2026-03-05 99999999999",
        "2026-03-05 midnight",
        "2026-03-05 12:00 Europe/Olso",
        "2026-03-05 12:00 Oslo time"
      })
  void whatIsNotExactlyOneTimeIsRefused(String text) {
    assertThat(StatedTime.parse(text)).isEmpty();
  }

  @Test
  void theSystemsOwnSpellingsAreFoundInEveryMonth() {
    for (String pattern :
        List.of("MMM d, yyyy hmm a", "d MMM yyyy h_mm a", "'Until:' EEEE, d MMMM yyyy, HH:mm")) {
      for (String language : List.of("en", "fr", "nl", "de", "es")) {
        DateTimeFormatter format =
            DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
        for (int step = 0; step < 24; step++) {
          LocalDateTime time = LocalDateTime.of(2026, 1 + step / 2, 1 + step, step, 2 * step);
          assertThat(StatedTime.find(format.format(time)).map(StatedTime::local))
              .as(format.format(time))
              .contains(time);
        }
      }
    }
    assertThat(StatedTime.find("7-Mar-26")).as("the time of day is lost").isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "CST, UTC-12, 2026-03-05T18:00:00Z",
    "CST, Asia/Shanghai, 2026-03-05T04:00:00Z",
    "IST, Asia/Kolkata, 2026-03-05T06:30:00Z",
    "PT, UTC, 2026-03-05T20:00:00Z"
  })
  void anAbbreviationMeansTheNearestZoneOfThatName(String name, ZoneId course, Instant instant) {
    assertThat(StatedTime.parse("2026-03-05 12:00 " + name).orElseThrow().in(course).toInstant())
        .isEqualTo(instant);
  }
}
