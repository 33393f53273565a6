package taba.grader.gradebook.remote.sync;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * A comment, compared without what an LMS's editor changes when nobody meant to: spaces, the
 * spelling of characters and line breaks, and the tags around paragraphs.
 */
final class CommentText {
  private static final Pattern TOKEN = Pattern.compile("(?si)</?(p|br)\\b[^>]*>|&#?\\w+;|.");

  private final String html;
  private final List<MatchResult> tokens;
  private final List<String> symbols;

  CommentText(String html) {
    this.html = html;
    tokens = TOKEN.matcher(html).results().filter(token -> !symbol(token).isEmpty()).toList();
    symbols = tokens.stream().map(CommentText::symbol).toList();
  }

  private static String symbol(MatchResult token) {
    return token.group(1) != null
        ? ""
        : StringEscapeUtils.unescapeHtml4(token.group()).replaceAll("[\\h\\s]", "");
  }

  int length() {
    return symbols.size();
  }

  boolean isSameAs(String other) {
    return symbols.equals(new CommentText(other).symbols);
  }

  /** This comment with another text in place of a part, if it has that part. */
  Optional<String> replace(CommentText part, CommentText other) {
    int first = Collections.indexOfSubList(symbols, part.symbols);
    if (first < 0 || part.length() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        html.substring(0, tokens.get(first).start())
            + other.html.substring(other.tokens.get(0).start(), other.end(other.length()))
            + html.substring(end(first + part.length())));
  }

  /** Where the first so many symbols end. */
  private int end(int count) {
    return tokens.get(count - 1).end();
  }
}
