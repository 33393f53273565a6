package taba.grader.gradebook.moodle;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import taba.grader.gradebook.sheet.NameNormalizer;
import taba.grader.support.Resources;

/** A word of Moodle's grading worksheet, in each of the languages of words.tsv. */
public enum MoodleWord {
  PARTICIPANT,
  YES,
  NO,
  SUBMITTED,
  NO_SUBMISSION,
  DRAFT,
  REOPENED;

  private static final Map<MoodleWord, Set<String>> SPELLINGS = new EnumMap<>(MoodleWord.class);

  static {
    // Each line has a language's code, and then its words in the order of the constants.
    for (String line :
        Resources.text(MoodleWord.class, "words.tsv").orElseThrow().lines().toList()) {
      String[] words = line.split("\t", -1);
      for (int at = 0; at < values().length && !line.startsWith("#"); at++) {
        SPELLINGS
            .computeIfAbsent(values()[at], word -> new HashSet<>())
            .add(NameNormalizer.folded(words[at + 1]));
      }
    }
  }

  /** Whether the text is this word, whatever its case, accents and punctuation. */
  public boolean is(String text) {
    return SPELLINGS.getOrDefault(this, Set.of()).contains(NameNormalizer.folded(text));
  }
}
