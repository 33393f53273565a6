package taba.grader.model;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads every date that taba is given. It takes the parts out of the text one by one: the zone, AM
 * or PM, a time with colons, and the date. Numbers that are left are a time in another spelling, as
 * in "Mar 4, 2025 907 PM" and "2026-03-04-21-07-00".
 */
final class DateParser {
  private static final Pattern ZONE =
      Pattern.compile(
          "\\(?((?<=[\\d (])[a-z][\\w/+:-]*|[+-]\\d\\d?:\\d\\d"
              + "|(?<= |:\\d\\d|:\\d\\d\\.\\d{1,9})[+-]\\d{1,4})\\)?$");
  private static final Pattern HALF =
      Pattern.compile("(?<=\\d)[ _]*([ap])[ ._]{0,2}m(?![a-z])|(上午|午前|오전|下午|午後|오후)");
  private static final Pattern CLOCK =
      Pattern.compile("(?<!\\d)\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?!\\d)");
  private static final Pattern NUMERIC_DATE =
      Pattern.compile("^\\D*(\\d{1,4})([-./_]) ?(\\d\\d?)\\2 ?(\\d{1,4})(?!\\d)");
  private static final Pattern NUMBERED_MONTH = Pattern.compile("(\\d\\d?) ?[月월]");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern FILLER =
      Pattern.compile("st|nd|rd|th|er|of|on|at|de|à|a|las|às|h|kl|um|om|uhr|[年月日년월일]");

  private final boolean inSentence;
  private String rest;

  DateParser(String text, boolean inSentence) {
    this.inSentence = inSentence;
    this.rest =
        Normalizer.normalize(withoutSerial(text), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\s+|(?<=\\d)t(?=\\d)", " ")
            .replaceAll("[\\p{Pd}−]", "-")
            .replaceFirst("(?:(?<= )12(?::00)? ?|\\b)noon\\b", "12:00")
            .strip();
  }

  /** A spreadsheet writes a date that has lost its format as the days since 30 December 1899. */
  private static String withoutSerial(String text) {
    if (!text.matches("[45]\\d{4}([.,]\\d+)?")) {
      return text;
    }
    long minutes = Math.round(Double.parseDouble(text.replace(',', '.')) * 24 * 60);
    LocalDateTime time = LocalDateTime.of(1899, 12, 30, 0, 0).plusMinutes(minutes);
    return text.length() == 5 ? time.toLocalDate().toString() : time.toString();
  }

  Optional<StatedTime> read() {
    String zone = zone();
    Optional<Boolean> afternoon = take(HALF).map(half -> half.group().matches("[ _]*p.*|下午|午後|오후"));
    Optional<MatchResult> colons = take(CLOCK);
    // A word before the first number is a weekday. A later one may be a zone that is misspelt.
    if (!inSentence
        && !all(WORD, rest.replaceFirst("^\\D*", "")).stream()
            .allMatch(word -> FILLER.matcher(word).matches() || MonthNames.in(word) > 0)) {
      return Optional.empty();
    }
    try {
      LocalDate date = take(NUMERIC_DATE).map(DateParser::numeric).orElseGet(this::named);
      List<String> clock = all(NUMBER, rest);
      if (colons.isPresent()) {
        require(clock.isEmpty());
        clock = all(NUMBER, colons.get().group().replaceFirst("[.,].*", ""));
      } else if (clock.size() == 1) {
        clock = all(NUMBER, clock.get(0).replaceFirst("(?<=\\d)(?=\\d\\d$)", ":"));
      }
      require(clock.size() <= 3 && !(clock.isEmpty() && (inSentence || afternoon.isPresent())));
      return Optional.of(
          new StatedTime(date.atTime(time(clock, afternoon)), zone, clock.size() == 3));
    } catch (DateTimeException | NumberFormatException notOneDate) {
      return Optional.empty();
    }
  }

  private @Nullable String zone() {
    Matcher last = ZONE.matcher(rest);
    String zone = last.find() ? ZoneNames.standard(last.group(1)).orElse(null) : null;
    rest = zone == null ? rest : rest.substring(0, last.start());
    return zone;
  }

  /** The year comes first or last. With dots the day precedes the month; otherwise either may. */
  private static LocalDate numeric(MatchResult date) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    if (date.group(1).length() == 4) {
      return LocalDate.of(year(date.group(1)), second, Integer.parseInt(date.group(4)));
    }
    boolean dayFirst = date.group(2).equals(".") || first > 12 || first == second;
    require(dayFirst || second > 12);
    // In 26-03-25 the year may as well be first.
    require(date.group(4).length() == 4 || !date.group(2).equals("-"));
    return LocalDate.of(year(date.group(4)), dayFirst ? second : first, dayFirst ? first : second);
  }

  /** A month's name or sign, with the day and the year in either order. */
  private LocalDate named() {
    int month =
        take(NUMBERED_MONTH)
            .map(sign -> Integer.valueOf(sign.group(1)))
            .orElseGet(() -> MonthNames.in(rest));
    String first = take(NUMBER).map(MatchResult::group).orElse("");
    String second = take(NUMBER).map(MatchResult::group).orElse("");
    return first.length() == 4
        ? LocalDate.of(year(first), month, Integer.parseInt(second))
        : LocalDate.of(year(second), month, Integer.parseInt(first));
  }

  /** Two digits below 20 are likelier a day or an hour than a year. */
  private static int year(String digits) {
    require(digits.matches("(19|[2-9]\\d)\\d\\d|[2-9]\\d"));
    return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
  }

  private static LocalTime time(List<String> clock, Optional<Boolean> afternoon) {
    if (String.join(":", clock).matches("|24(:00)*")) {
      return LocalTime.of(23, 59, 59);
    }
    int[] parts = new int[3];
    for (int at = 0; at < clock.size(); at++) {
      parts[at] = Integer.parseInt(clock.get(at));
    }
    if (afternoon.isPresent() && parts[0] <= 12) {
      parts[0] = parts[0] % 12 + (afternoon.get() ? 12 : 0);
    }
    return LocalTime.of(parts[0], parts[1], parts[2]);
  }

  private Optional<MatchResult> take(Pattern part) {
    Optional<MatchResult> found = part.matcher(rest).results().findFirst();
    found.ifPresent(one -> rest = rest.substring(0, one.start()) + " " + rest.substring(one.end()));
    return found;
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new DateTimeException("not exactly one date");
    }
  }

  /** The months in the languages that the systems write dates in. Loaded on first use. */
  private static final class MonthNames {
    private static final String LANGUAGES =
        "en fr es pt nl de ar ca da el eu fi gl hu it lt nb pl ro ru sv tr uk";
    private static final Map<String, Integer> FULL = new HashMap<>();

    /** Excel's German and Dutch March, and every name's beginnings. The first language wins. */
    private static final Map<String, Integer> SHORT = new HashMap<>(Map.of("mrz", 3, "mrt", 3));

    static {
      for (String language : all(WORD, LANGUAGES)) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
            // Catalan's names begin with "de", and Basque dates decline them: abendua, abenduaren.
            List<String> words =
                plain(month.getDisplayName(style, Locale.forLanguageTag(language)));
            String name = words.isEmpty() ? "" : words.get(words.size() - 1);
            FULL.putIfAbsent(
                language.equals("eu") ? name.replaceFirst("k?$", "ren") : name, month.getValue());
            for (int length = 3; length <= name.length(); length++) {
              SHORT.putIfAbsent(name.substring(0, length), month.getValue());
            }
          }
        }
      }
    }

    /**
     * The one month that the text names, or 0. A short name may be a weekday, as in "mar. 3 mai".
     */
    static int in(String text) {
      List<Integer> months = new ArrayList<>();
      for (Map<String, Integer> names : List.of(FULL, SHORT)) {
        if (months.isEmpty()) {
          plain(text).stream()
              .map(names::get)
              .filter(Objects::nonNull)
              .distinct()
              .forEach(months::add);
        }
      }
      return months.size() == 1 ? months.get(0) : 0;
    }

    private static List<String> plain(String text) {
      String decomposed = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
      return all(WORD, decomposed.replaceAll("\\p{M}", ""));
    }
  }
}
