package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.intake.archive.SubmissionListing;
import taba.grader.intake.archive.UnpackLimits;
import taba.grader.model.SubmissionCode;

/** The result of unpacking a submission: its code and notes, or the reason why it has no code. */
public record UnpackedSubmission(
    SubmissionCode code, List<String> notes, @Nullable String unreadable) {
  private static final int MAX_NOTES = 10;
  private static final int MAX_CAUSES = 3;
  private static final int MAX_SENTENCE_LENGTH = 400;

  public static UnpackedSubmission of(
      SubmissionListing listing, boolean canCompile, @Nullable String encoding) {
    try (UnpackLimits limits = new UnpackLimits()) {
      SubmissionUnpacker unpacker = new SubmissionUnpacker(limits, encoding);
      unpacker.unpack(listing.files());
      List<String> notes = new ArrayList<>(listing.problems());
      notes.addAll(unpacker.problems());
      if (unpacker.classes().isEmpty() && unpacker.sources().isEmpty()) {
        notes.addAll(unpacker.otherSources());
        return none(whyNothing(notes.isEmpty() ? unpacker.others() : notes, listing));
      }
      NameResolver names = new NameResolver(unpacker.sources(), unpacker.classes());
      List<String> copyNotes = new ArrayList<>();
      SourceSelector sources = new SourceSelector(unpacker.sources(), names, copyNotes);
      ClassFileSelector classes =
          new ClassFileSelector(unpacker.classes(), sources, canCompile, copyNotes);
      Set<String> built = classes.kept().keySet();
      List<FoundSource> toCompile =
          sources.kept().stream()
              .filter(source -> source.mainClass().filter(built::contains).isEmpty())
              .toList();
      notes.addAll(ToolingNotes.ofClasses(unpacker.classes(), classes.kept()));
      if (classes.kept().isEmpty()) {
        notes.addAll(unpacker.otherSources());
      }
      notes.addAll(copyNotes);
      notes.addAll(ToolingNotes.ofSources(toCompile, names));
      SubmissionCode code =
          new SubmissionCode(
              classes.kept(),
              byPath(sources.kept(), listing, FoundSource::text),
              byPath(sources.kept(), listing, source -> source.charset().name()));
      return new UnpackedSubmission(code, brief(notes, MAX_NOTES), null);
    } catch (UnpackLimits.LimitExceededException e) {
      return none(shorten(String.valueOf(e.getMessage())));
    }
  }

  private static UnpackedSubmission none(String why) {
    return new UnpackedSubmission(
        new SubmissionCode(new TreeMap<>(), new TreeMap<>()), List.of(), why);
  }

  private static String whyNothing(List<String> causes, SubmissionListing listing) {
    List<String> sentences = new ArrayList<>(brief(causes, MAX_CAUSES));
    sentences.add(
        listing.files().isEmpty()
            ? "No file was handed in."
            : "No class file or Java source of the student's own could be read.");
    sentences.add("Hand in a JAR, a zip or .java files.");
    return String.join(" ", sentences);
  }

  /** The sources by path. A sole archive's name is left out, so renaming it changes nothing. */
  private static SortedMap<String, String> byPath(
      List<FoundSource> sources, SubmissionListing listing, Function<FoundSource, String> value) {
    String wrapper = listing.files().size() == 1 ? listing.files().get(0).path() + "/" : "";
    SortedMap<String, String> texts = new TreeMap<>();
    for (FoundSource source : sources) {
      String path = source.location().path();
      texts.putIfAbsent(
          path.startsWith(wrapper) ? path.substring(wrapper.length()) : path, value.apply(source));
    }
    return texts;
  }

  private static List<String> brief(List<String> sentences, int max) {
    List<String> distinct = sentences.stream().distinct().toList();
    int more = distinct.size() - max;
    return Stream.concat(
            distinct.stream().limit(max).map(UnpackedSubmission::shorten),
            more > 0 ? Stream.of("(And " + more + " more.)") : Stream.empty())
        .toList();
  }

  /** Cuts out the middle of a long sentence, which is where a long file name would be. */
  private static String shorten(String sentence) {
    if (sentence.codePointCount(0, sentence.length()) <= MAX_SENTENCE_LENGTH) {
      return sentence;
    }
    return sentence.substring(0, sentence.offsetByCodePoints(0, MAX_SENTENCE_LENGTH / 2))
        + "..."
        + sentence.substring(
            sentence.offsetByCodePoints(sentence.length(), -MAX_SENTENCE_LENGTH / 2));
  }
}
