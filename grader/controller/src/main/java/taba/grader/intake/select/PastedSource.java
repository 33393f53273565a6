package taba.grader.intake.select;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Java source that a student pasted into an LMS's text box, which the download has as a page. */
final class PastedSource {
  private static final Pattern NAME = Pattern.compile("(?i)(?:online)?text\\.html");
  private static final Pattern TAG = Pattern.compile("<[/!]?[a-zA-Z][^<>]*>");
  private static final Pattern LINE_END =
      Pattern.compile("(?i)(?:<br\\b[^<>]*>|</(?:p|div|li|pre|h\\d)>)\\n?");
  private static final Pattern START =
      Pattern.compile(
          "(?m)^\\h*(?:(?:package|import) [\\w. *]+;|(?:(?:public|final|abstract|sealed) )*"
              + "(?:class|record|interface|enum) \\p{L}[\\w$]*\\s*(?:[<({]|implements\\b|extends\\b))");

  private PastedSource() {}

  /** Whether Moodle or Canvas gives this name to a text entry. */
  static boolean isTextEntry(String path) {
    return NAME.matcher(path).matches();
  }

  /** The source in the page, without the words before and after it. */
  static Optional<String> in(String page) {
    // Where there are code blocks, the text between them is prose.
    StringBuilder blocks = new StringBuilder();
    for (String part : page.split("(?i)(?=<pre[\\s>])", -1)) {
      if (part.regionMatches(true, 0, "<pre", 0, 4)) {
        source(part.split("(?i)</pre>", 2)[0]).ifPresent(blocks::append);
      }
    }
    return blocks.isEmpty() ? source(page) : Optional.of(blocks.toString());
  }

  private static Optional<String> source(String html) {
    String bare = TAG.matcher(LINE_END.matcher(html).replaceAll("\n")).replaceAll("");
    String text;
    try {
      text = StringEscapeUtils.unescapeHtml4(bare.replace("&apos;", "'")).replace('\u00A0', ' ');
    } catch (IllegalArgumentException noSuchCharacter) {
      return Optional.empty();
    }
    Matcher start = START.matcher(text);
    int end = text.lastIndexOf('}') + 1;
    return start.find() && start.start() < end
        ? Optional.of(text.substring(start.start(), end) + "\n")
        : Optional.empty();
  }
}
