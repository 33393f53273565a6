package taba.grader.gradebook.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Normalises names and ids for matching, dropping what file names and spreadsheets may change. */
public final class NameNormalizer {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]+");
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("^(?:[#']|=\"(.*)\"$)");
  private static final Pattern MADE_A_NUMBER = Pattern.compile("^0*(\\d+?)(?:[.,]0{1,2})?$");

  private NameNormalizer() {}

  public static List<String> words(String name) {
    String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return BETWEEN_WORDS
        .splitAsStream(bare.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  public static String folded(String name) {
    return String.join("", words(name));
  }

  /** Two spellings of a name share a key, whichever of "First Last" and "Last, First" each is. */
  public static Stream<String> keys(String name) {
    int comma = name.indexOf(',') + 1;
    return Stream.of(
            folded(name),
            folded(name.substring(comma) + " " + name.substring(0, comma)),
            String.join(" ", words(name).stream().sorted().toList()))
        .filter(key -> !key.isEmpty());
  }

  /** An id or a login without the marks that keep it text, or the zeros that a number loses. */
  public static String id(String cell) {
    String bare = KEPT_AS_TEXT.matcher(cell).replaceFirst("$1");
    String text = MADE_A_NUMBER.matcher(bare).replaceFirst("$1");
    return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
