package taba.grader.gradebook.moodle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taba.grader.gradebook.sheet.NameNormalizer;

/** A word of Moodle's grading worksheet, in each of the languages of words.tsv. */
public enum MoodleWord {
  PARTICIPANT,
  YES,
  NO,
  SUBMITTED,
  NO_SUBMISSION,
  DRAFT,
  REOPENED;

  private static final List<Set<String>> SPELLINGS = load();

  /** Whether the text is this word, whatever its case, accents and punctuation. */
  public boolean is(String text) {
    return SPELLINGS.get(index()).contains(NameNormalizer.folded(text));
  }

  private int index() {
    return List.of(values()).indexOf(this);
  }

  private static List<Set<String>> load() {
    try (InputStream in =
        Objects.requireNonNull(MoodleWord.class.getResourceAsStream("words.tsv"))) {
      List<String[]> languages =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split("\t", -1))
              .toList();
      return IntStream.rangeClosed(1, values().length)
          .mapToObj(
              at ->
                  languages.stream()
                      .map(words -> NameNormalizer.folded(words[at]))
                      .collect(Collectors.toSet()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
