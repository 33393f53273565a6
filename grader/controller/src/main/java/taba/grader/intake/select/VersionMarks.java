package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the names in a copy's path say about its age.
 *
 * @param backupWords how many words such as "old" it has
 * @param finality 2 for each word such as "final", and 1 for each such as "new"
 * @param numbers its version numbers, copy numbers and dates, from left to right
 */
record VersionMarks(int backupWords, int finality, List<Long> numbers) {
  static final Comparator<VersionMarks> LATEST_FIRST =
      Comparator.comparingInt(VersionMarks::finality)
          .thenComparing(marks -> marks.numbers().toArray(Long[]::new), Arrays::compare)
          .reversed();

  private static final Set<String> BACKUP =
      words(
          "old older backup backups bak bkp copy kopie copie copia orig original previous prev"
              + " draft drafts archive archived tmp temp scratch");
  private static final Set<String> FINAL = words("final latest newest");
  private static final Set<String> LATER =
      words("new newer fixed corrected revised updated resubmit resubmission");

  /** Words that make the number after them a version, whatever the rest of the name is. */
  private static final Set<String> VERSION = words("v ver version rev revision attempt try");

  private static final Pattern WORD =
      Pattern.compile("[0-9]{1,18}|\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{Lo}+");
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?:\\.(?:java|class|txt|jar|zip|war|tar|t?gz|t?xz|bz2|7z)){1,3}$");
  private static final Pattern COPY_NUMBER = Pattern.compile("\\([0-9]{1,3}\\)");

  /**
   * The marks of each path. Names that all the paths share say nothing. A bare number counts only
   * if another path has that name with another number or none: lab2 is later than lab, but cs101 is
   * not.
   */
  static List<VersionMarks> of(List<String> paths) {
    List<List<String>> names =
        paths.stream()
            .map(
                path ->
                    Arrays.stream(path.split("/"))
                        .map(name -> EXTENSION.matcher(name).replaceFirst(""))
                        .toList())
            .toList();
    Map<String, Integer> pathsWithName = count(names, name -> name);
    Map<String, Integer> pathsWithStem = count(names, VersionMarks::stem);
    List<VersionMarks> marks = new ArrayList<>();
    for (List<String> path : names) {
      int backupWords = 0;
      int finality = 0;
      List<Long> numbers = new ArrayList<>();
      for (String name : path) {
        if (pathsWithName.getOrDefault(name, 0) == paths.size()) {
          continue;
        }
        List<String> words = split(name);
        String stem = stem(name);
        boolean isVersioned =
            stem.isEmpty()
                || pathsWithStem.getOrDefault(stem, 0) > 1
                || words.stream().anyMatch(VERSION::contains)
                || COPY_NUMBER.matcher(name).find();
        for (String word : words) {
          backupWords += BACKUP.contains(word) ? 1 : 0;
          finality += FINAL.contains(word) ? 2 : LATER.contains(word) ? 1 : 0;
          if (isVersioned && isNumber(word)) {
            numbers.add(Long.valueOf(word));
          }
        }
      }
      // "Final copy" is no backup.
      marks.add(new VersionMarks(isFinalCopy(path) ? 0 : backupWords, finality, numbers));
    }
    return marks;
  }

  private static boolean isFinalCopy(List<String> path) {
    return path.stream().anyMatch(name -> split(name).equals(List.of("final", "copy")));
  }

  private static Map<String, Integer> count(List<List<String>> paths, UnaryOperator<String> key) {
    Map<String, Integer> counts = new HashMap<>();
    paths.forEach(
        path -> path.stream().map(key).distinct().forEach(k -> counts.merge(k, 1, Integer::sum)));
    return counts;
  }

  /** The name without its marks. */
  private static String stem(String name) {
    return split(name).stream()
        .filter(word -> !isNumber(word) && !BACKUP.contains(word) && !VERSION.contains(word))
        .filter(word -> !FINAL.contains(word) && !LATER.contains(word))
        .collect(Collectors.joining());
  }

  private static List<String> split(String name) {
    return WORD.matcher(name)
        .results()
        .map(MatchResult::group)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static boolean isNumber(String word) {
    return word.charAt(0) <= '9';
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
