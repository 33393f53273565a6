package taba.grader.assignment;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.grader.support.DecodedTextFile;

/**
 * Reads and writes the assignment file, which says in YAML or JSON what is asked and what it is
 * worth.
 */
public final class AssignmentFile {
  private static final String REMEDY = "Save the assignment as plain text in UTF-8.";

  /** What other scripts, and UTF-8 with one bad byte, look like when read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile("(?m)^[^#\\n]*?([^\\p{ASCII}\\h“”„‘’]{4}|[ÂÃ]\\P{ASCII}|ƒ)|[\\x80-\\x9F]");

  private AssignmentFile() {}

  /**
   * Reads an assignment whose exercises may also come from {@code moreExerciseJars}.
   *
   * @throws UsageException with a line for each mistake
   */
  public static Assignment read(Path file, List<Path> moreExerciseJars) {
    DecodedTextFile saved = DecodedTextFile.read(file, REMEDY);
    String text = saved.text().replaceAll("\r+\n|\r", "\n");
    ErrorCollector errors = new ErrorCollector(file.toString());
    if (saved.guessed()) {
      refuseOtherCodePages(text, errors);
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    return AssignmentReader.read(parse(text, file, errors), folder, moreExerciseJars, errors);
  }

  /** YAML that reads back the same from a folder that also holds the exercise JARs. */
  public static String write(Assignment assignment) {
    return AssignmentWriter.write(assignment);
  }

  private static void refuseOtherCodePages(String text, ErrorCollector errors) {
    Matcher garbled = GARBLED.matcher(text);
    if (garbled.find()) {
      int line = (int) text.substring(0, garbled.end()).lines().count();
      throw errors.fatal(line, "This is in neither Unicode nor Windows-1252. " + REMEDY);
    }
  }

  /** Chooses the parser by content, since editors add .txt and people rename files. */
  private static ConfigNode parse(String text, Path file, ErrorCollector errors) {
    String start = text.stripLeading();
    boolean namedYaml = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
    boolean json =
        start.startsWith("//")
            || start.startsWith("/*")
            || (start.startsWith("{")
                && (!namedYaml || start.substring(1).stripLeading().startsWith("\"")));
    return json ? JsonConfigParser.parse(text, errors) : YamlConfigParser.parse(text, errors);
  }
}
