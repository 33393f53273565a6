package taba.grader.assignment.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the known name that a mistyped one was meant to be. */
public final class SpellingSuggester {
  private SpellingSuggester() {}

  /** The known name nearest to the typed one, unless none is near. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    return known.stream()
        .filter(name -> distance(typed, name) <= Math.max(2, name.length() / 3))
        .min(Comparator.comparingInt(name -> distance(typed, name)))
        .or(() -> known.stream().filter(name -> startsLike(name, typed)).findFirst());
  }

  /** "Did you mean ...?" with the nearest known name, or the other advice if none is near. */
  public static String advice(String typed, Collection<String> known, String otherwise) {
    return nearest(typed, known).map(near -> "Did you mean " + near + "?").orElse(otherwise);
  }

  private static boolean startsLike(String name, String typed) {
    return plain(typed).length() >= 3 && plain(name).startsWith(plain(typed));
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance().apply(plain(one), plain(other));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
