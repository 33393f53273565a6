package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.SubmissionListing;
import taba.grader.intake.archive.UnpackLimits;
import taba.grader.model.SubmissionCode;

/** What a student's files come to: a program and notes on it, or the reason why there is none. */
public record UnpackedSubmission(
    SubmissionCode code, List<String> notes, @Nullable String unreadable) {
  private static final int MOST_NOTES = 10;
  private static final int MOST_CAUSES = 3;
  private static final int LONGEST_SENTENCE = 400;

  public static UnpackedSubmission of(SubmissionListing listing, boolean canCompile) {
    try (UnpackLimits allowance = new UnpackLimits()) {
      SubmissionUnpacker unpacker = new SubmissionUnpacker(allowance);
      unpacker.unpack(listing.files());
      List<String> notes = new ArrayList<>(listing.troubles());
      notes.addAll(unpacker.troubles());
      if (unpacker.classes().isEmpty() && unpacker.sources().isEmpty()) {
        return none(whyNothing(notes.isEmpty() ? unpacker.others() : notes, listing));
      }
      SourceSelector sources = new SourceSelector(unpacker.sources(), notes);
      ClassFileSelector classes =
          new ClassFileSelector(unpacker.classes(), sources, canCompile, notes);
      SubmissionCode code = new SubmissionCode(classes.kept(), byPath(sources.kept(), listing));
      return new UnpackedSubmission(code, brief(notes, MOST_NOTES), null);
    } catch (UnpackLimits.Exceeded e) {
      return none(shorten(String.valueOf(e.getMessage())));
    }
  }

  private static UnpackedSubmission none(String why) {
    return new UnpackedSubmission(
        new SubmissionCode(new TreeMap<>(), new TreeMap<>()), List.of(), why);
  }

  private static String whyNothing(List<String> causes, SubmissionListing listing) {
    List<String> sentences = new ArrayList<>(brief(causes, MOST_CAUSES));
    sentences.add(
        listing.files().isEmpty()
            ? "No file was handed in."
            : "No class file or Java source of the student's own could be read.");
    sentences.add("Hand in a JAR, a zip or .java files.");
    return String.join(" ", sentences);
  }

  /** Paths start inside the archive if that is all there is, so that its name changes nothing. */
  private static SortedMap<String, String> byPath(
      List<FoundSource> sources, SubmissionListing listing) {
    String wrapper = listing.files().size() == 1 ? listing.files().get(0).path() + "/" : "";
    SortedMap<String, String> texts = new TreeMap<>();
    for (FoundSource source : sources) {
      String path = source.location().path();
      texts.putIfAbsent(
          path.startsWith(wrapper) ? path.substring(wrapper.length()) : path, source.text());
    }
    return texts;
  }

  private static List<String> brief(List<String> sentences, int most) {
    List<String> distinct = sentences.stream().distinct().toList();
    int more = distinct.size() - most;
    return Stream.concat(
            distinct.stream().limit(most).map(UnpackedSubmission::shorten),
            more > 0 ? Stream.of("(And " + more + " more.)") : Stream.empty())
        .toList();
  }

  /** Only a name can be that long, so the middle goes. */
  private static String shorten(String sentence) {
    if (sentence.codePointCount(0, sentence.length()) <= LONGEST_SENTENCE) {
      return sentence;
    }
    return sentence.substring(0, sentence.offsetByCodePoints(0, LONGEST_SENTENCE / 2))
        + "..."
        + sentence.substring(sentence.offsetByCodePoints(sentence.length(), -LONGEST_SENTENCE / 2));
  }
}
