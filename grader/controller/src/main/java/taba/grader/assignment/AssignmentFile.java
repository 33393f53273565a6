package taba.grader.assignment;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import taba.grader.model.Assignment;
import taba.grader.model.CoursePolicy;
import taba.grader.model.UsageException;
import taba.grader.support.DecodedTextFile;

/**
 * Reads and writes the assignment file, which says in YAML or JSON what is asked and what it is
 * worth.
 */
public final class AssignmentFile {
  private static final String REMEDY = "Save the assignment as plain text in UTF-8.";

  /** Spaces that come with text pasted from a page or typed with another keyboard. */
  private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F\\u3000]");

  private static final int MAX_TAB_WIDTH = 8;

  private AssignmentFile() {}

  /**
   * Reads an assignment whose exercises may also come from {@code moreExerciseJars}.
   *
   * @throws UsageException with a line for each mistake
   */
  public static Assignment read(Path file, List<Path> moreExerciseJars) {
    ErrorCollector errors = new ErrorCollector(file.toString());
    Path folder = file.toAbsolutePath().resolveSibling("");
    return AssignmentReader.read(load(file, errors), folder, moreExerciseJars, errors);
  }

  /** Reads the file's due date and late rule, which are no part of the {@link Assignment}. */
  public static CoursePolicy readPolicy(Path file) {
    ErrorCollector errors = new ErrorCollector(file.toString());
    return AssignmentReader.readPolicy(load(file, errors), errors);
  }

  /** The files and folders that the file names under {@code exerciseFiles}. */
  public static List<Path> readExerciseFiles(Path file) {
    ErrorCollector errors = new ErrorCollector(file.toString());
    return new ConfigValue("The file", load(file, errors), errors)
        .fields(AssignmentKeys.TOP)
        .map(
            top ->
                ExerciseJars.exerciseFiles(top, file.toAbsolutePath().resolveSibling(""), errors))
        .orElseThrow(errors::toException);
  }

  /** YAML that reads back the same from a folder that also holds the exercise JARs. */
  public static String write(Assignment assignment) {
    return AssignmentWriter.write(assignment);
  }

  private static ConfigNode load(Path file, ErrorCollector errors) {
    String lines = DecodedTextFile.read(file, REMEDY).text().replaceAll("\r+\n|\r", "\n");
    if (lines.indexOf('\t') < 0 && !ODD_SPACE.matcher(lines).find()) {
      return parse(lines, file, errors);
    }
    // The editor's tab width is not known, so take the first at which the lines fit together.
    for (int width = 2; width <= MAX_TAB_WIDTH; width *= 2) {
      String spaced = withPlainSpaces(lines, width);
      if (parses(spaced, file)) {
        return parse(spaced, file, errors);
      }
    }
    return parse(withPlainSpaces(lines, 2), file, errors);
  }

  private static boolean parses(String text, Path file) {
    try {
      parse(text, file, new ErrorCollector(""));
      return true;
    } catch (UsageException invalid) {
      return false;
    }
  }

  /**
   * Replaces tabs and no-break spaces, which YAML does not take as spaces, outside double quotes.
   */
  private static String withPlainSpaces(String text, int tabWidth) {
    StringBuilder out = new StringBuilder();
    int lineStart = 0;
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\t' && !quoted) {
        boolean indents = out.substring(lineStart).matches("[ -]*");
        out.append(" ".repeat(indents ? tabWidth - (out.length() - lineStart) % tabWidth : 1));
      } else {
        out.append(!quoted && ODD_SPACE.matcher(String.valueOf(c)).matches() ? ' ' : c);
      }
      if (c == '\n') {
        lineStart = out.length();
        quoted = false;
      } else if (c == '"' && (at == 0 || text.charAt(at - 1) != '\\')) {
        quoted = !quoted;
      }
    }
    return out.toString();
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
