package taba.grader.model;

import static java.util.stream.Collectors.toMap;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of time zones: regions, offsets, and common abbreviations. */
public final class ZoneNames {
  /** Each abbreviation, with the zones that go by it. */
  private static final Map<String, List<String>> ABBREVIATIONS =
      Stream.of(
              """
              AOE -12, HST -10, AKST -9, AKDT -8, PST -8 +8, PDT -7, MST -7, MDT -6, CST -6 +8,
              CDT -5, EST -5, EDT -4, AST -4 +3, ADT -3, BRT -3, BST +1, WEST +1, MEZ +1, MESZ +2,
              CEST +2, SAST +2, EEST +3, IST +1 +2 +05:30, SGT +8, HKT +8, AWST +8, JST +9, KST +9,
              ACST +09:30, ACDT +10:30, AEST +10, AEDT +11, NZST +12, NZDT +13, ET America/New_York,
              CT America/Chicago, MT America/Denver, PT America/Los_Angeles"""
                  .split(",\\s", -1))
          .map(entry -> entry.split(" ", 2))
          .collect(toMap(entry -> entry[0], entry -> List.of(entry[1].split(" ", -1))));

  private static final Map<String, String> REGIONS =
      ZoneId.getAvailableZoneIds().stream()
          .collect(toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));

  private ZoneNames() {}

  /** The name in its standard spelling; empty if no zone has it. */
  public static Optional<String> standard(String typed) {
    String name = typed.toUpperCase(Locale.ROOT).replaceFirst("(?<=[+-])(?=\\d:)", "0");
    try {
      return Optional.of(
          ABBREVIATIONS.containsKey(name)
              ? name
              : ZoneId.of(REGIONS.getOrDefault(name, name)).getId());
    } catch (DateTimeException noSuchZone) {
      return Optional.empty();
    }
  }

  /** The zone of this name. Of several, as in Chicago's and China's CST, the nearest counts. */
  static ZoneId resolve(String name, ZoneId near) {
    return ABBREVIATIONS.getOrDefault(name, List.of(name)).stream()
        .map(ZoneId::of)
        .min(Comparator.comparingInt(zone -> Math.abs(offset(zone) - offset(near))))
        .orElseThrow();
  }

  private static int offset(ZoneId zone) {
    return zone.getRules().getOffset(Instant.EPOCH).getTotalSeconds();
  }
}
