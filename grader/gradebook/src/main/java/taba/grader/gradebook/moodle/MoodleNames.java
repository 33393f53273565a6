package taba.grader.gradebook.moodle;

import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.gradebook.sheet.NameNormalizer;

/** Compares the names in Moodle's download, which are cleaned for file systems, with a sheet's. */
public final class MoodleNames {
  private static final Pattern IDENTIFIER = Pattern.compile("(\\p{L}\\D*)(\\d+)");

  private MoodleNames() {}

  /** The number in a worksheet's identifier, such as "Participant 312", in any language. */
  public static Optional<String> participant(String identifier) {
    return Optional.of(IDENTIFIER.matcher(identifier))
        .filter(Matcher::matches)
        .map(m -> m.group(2));
  }

  /** Whether the text is an identifier in a known language, and not a login such as lab312. */
  public static boolean isIdentifier(String text) {
    Matcher match = IDENTIFIER.matcher(text);
    return match.matches() && MoodleWord.PARTICIPANT.is(match.group(1));
  }

  /** Whether two names are one person's. Some languages put the last name first, with no space. */
  public static boolean samePerson(String downloaded, String listed) {
    String one = NameNormalizer.folded(withoutEntities(downloaded));
    String other = NameNormalizer.folded(listed);
    if (one.isEmpty() || other.isEmpty()) {
      return false;
    }
    Set<String> few = Set.copyOf(NameNormalizer.words(withoutEntities(downloaded)));
    Set<String> many = Set.copyOf(NameNormalizer.words(listed));
    return (one.length() == other.length() && (one + one).contains(other))
        || (Math.min(few.size(), many.size()) > 1
            && (few.containsAll(many) || many.containsAll(few)));
  }

  /** Equal for a group's name in the worksheet and in the download. */
  public static String teamKey(String name) {
    return withoutEntities(Normalizer.normalize(name, Normalizer.Form.NFC))
        .replaceAll("[&<>\"`|':\\\\/*?\\p{Cc}]", "")
        .replaceAll("[_\\h]+", " ")
        .strip();
  }

  /** Moodle escapes a group's name for HTML, and then drops the ampersands. */
  private static String withoutEntities(String name) {
    return name.replaceAll("(?:amp|lt|gt|quot|#0?39);", "");
  }
}
