package taba.grader.intake.lms;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parses the date in a Brightspace file name, such as {@code Mar 4, 2025 907 PM}. */
final class BrightspaceDateParser {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final Pattern HALF = Pattern.compile("\\d\\P{Alnum}*([ap])\\P{Alnum}{0,2}m\\b");
  private static final List<String> LANGUAGES = List.of("en", "fr", "es", "pt", "nl", "de");

  private BrightspaceDateParser() {}

  /** The date as text that sorts by time; empty if it is not understood, or could mean two days. */
  static Optional<String> sortable(String date) {
    String text = date.toLowerCase(Locale.ROOT);
    List<Integer> numbers = new ArrayList<>();
    NUMBER.matcher(text).results().forEach(found -> numbers.add(Integer.valueOf(found.group())));
    Optional<Integer> month =
        WORD.matcher(text).results().flatMap(word -> month(word.group()).stream()).findFirst();
    if (month.isPresent() && numbers.size() >= 2) {
      // The day comes first, unless the year does.
      int day = numbers.remove(numbers.get(0) > 31 ? 1 : 0);
      numbers.addAll(1, List.of(month.get(), day));
    }
    if (numbers.size() < 4 || numbers.get(0) < 1900) {
      return Optional.empty();
    }
    int clock = numbers.size() == 4 ? numbers.get(3) : numbers.get(3) * 100 + numbers.get(4);
    Optional<String> half = HALF.matcher(text).results().map(found -> found.group(1)).findFirst();
    if (half.isPresent()) {
      clock = clock % 1200 + (half.get().equals("p") ? 1200 : 0);
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%04d%02d%02d%04d",
            numbers.get(0),
            numbers.get(1),
            numbers.get(2),
            clock));
  }

  private static Optional<Integer> month(String start) {
    return LANGUAGES.stream()
        .map(Locale::forLanguageTag)
        .flatMap(
            language ->
                Arrays.stream(Month.values())
                    .filter(
                        month ->
                            month
                                .getDisplayName(TextStyle.FULL, language)
                                .toLowerCase(Locale.ROOT)
                                .startsWith(start)))
        .map(Month::getValue)
        .findFirst();
  }
}
