package taba.grader.gradebook.moodle;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.gradebook.sheet.NameNormalizer;

/** Parses the dates of Moodle's worksheet, such as {@code Saturday, 19 December 2026, 7:40 AM}. */
public final class MoodleDateParser {
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(\\d\\d?):(\\d\\d)(?:\\h*([ap])\\.?\\h?m\\b)?");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)20\\d\\d(?!\\d)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Map<String, Set<Integer>> MONTHS = months();

  private MoodleDateParser() {}

  /** Whether the text holds a date, understood or not. */
  static boolean hasYear(String text) {
    return YEAR.matcher(text).find();
  }

  /** The time on the teacher's clock; empty unless the text can mean only one. */
  public static Optional<LocalDateTime> parse(String text) {
    Matcher clock = CLOCK.matcher(text);
    Matcher year = YEAR.matcher(text);
    if (!clock.find() || !year.find()) {
      return Optional.empty();
    }
    String rest = text.replace(clock.group(), " ").replace(year.group(), " ");
    List<Integer> numbers =
        NUMBER.matcher(rest).results().map(n -> Integer.valueOf(n.group())).toList();
    Set<Integer> months = new HashSet<>();
    NameNormalizer.words(rest).forEach(word -> months.addAll(MONTHS.getOrDefault(word, Set.of())));
    // Chinese, Japanese and Korean write the month as a number with a sign.
    Matcher numbered = Pattern.compile("(\\d\\d?)\\h?[月월]").matcher(rest);
    List<Integer> days = new ArrayList<>(numbers);
    if (numbered.find()) {
      months.add(Integer.valueOf(numbered.group(1)));
      days.remove(Integer.valueOf(numbered.group(1)));
    }
    if (months.size() != 1 || days.size() != 1) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(clock.group(1));
    if (clock.group(3) != null && hour <= 12) {
      hour = hour % 12 + (clock.group(3).equalsIgnoreCase("p") ? 12 : 0);
    }
    try {
      return Optional.of(
          LocalDateTime.of(
              Integer.parseInt(year.group()),
              months.iterator().next(),
              days.get(0),
              hour,
              Integer.parseInt(clock.group(2))));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private static Map<String, Set<Integer>> months() {
    Map<String, Set<Integer>> months = new HashMap<>();
    String languages = "en ar ca da de el es eu fi fr gl hu it lt nb nl pl pt ro ru sv tr uk";
    for (String language : List.of(languages.split(" ", -1))) {
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
          // Catalan's names begin with "de".
          List<String> words =
              NameNormalizer.words(month.getDisplayName(style, Locale.forLanguageTag(language)));
          String name = words.get(words.size() - 1);
          // Basque dates decline the month: abendua, abenduaren.
          for (String form :
              List.of(name, language.equals("eu") ? name.replaceFirst("k?$", "ren") : name)) {
            if (!NUMBER.matcher(form).matches()) {
              months.computeIfAbsent(form, unused -> new HashSet<>()).add(month.getValue());
            }
          }
        }
      }
    }
    return months;
  }
}
