package taba.grader.outline;

import java.util.Optional;
import taba.grader.support.JavaRelease;

/**
 * Syntax added after Java 17. It is detected here because an older javac reports most of it only as
 * a missing bracket.
 */
public enum NewerSyntax {
  RECORD_PATTERN("a record pattern", 21),
  SWITCH_PATTERN("a pattern or null as a case of a switch", 21),
  UNNAMED_VARIABLE("_ as a variable", 22),
  MODULE_IMPORT("import module", 25);

  /** How far to look for the end of a pattern's type arguments. */
  private static final int MAX_TYPE_TOKENS = 64;

  private final String description;
  private final int since;

  NewerSyntax(String description, int since) {
    this.description = description;
    this.since = since;
  }

  /** Such as "a record pattern, which needs Java 21". */
  public String need() {
    return description + ", which needs Java " + since;
  }

  public int since() {
    return since;
  }

  /** Of the syntax used that the assignment's Java lacks, returns the most recent. */
  static Optional<NewerSyntax> in(JavaTokens tokens) {
    int newest = JavaRelease.current();
    Optional<NewerSyntax> found = Optional.empty();
    for (int at = 0; at < tokens.size(); at++) {
      Optional<NewerSyntax> here = startingAt(tokens, at);
      if (here.isPresent() && here.get().since > newest) {
        found = here;
        newest = here.get().since;
      }
    }
    return found;
  }

  private static Optional<NewerSyntax> startingAt(JavaTokens tokens, int at) {
    boolean named = tokens.isWord(at + 1) && !tokens.is(at - 1, ".");
    return switch (tokens.get(at)) {
      case "_" -> Optional.of(UNNAMED_VARIABLE);
      case "import" -> when(tokens.is(at + 1, "module") && tokens.isWord(at + 2), MODULE_IMPORT);
      case "instanceof" -> when(named && tokens.is(pastType(tokens, at + 1), "("), RECORD_PATTERN);
      case "case" -> named ? caseLabel(tokens, at + 1) : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<NewerSyntax> caseLabel(JavaTokens tokens, int at) {
    int next = pastType(tokens, at);
    return tokens.is(next, "(")
        ? Optional.of(RECORD_PATTERN)
        : when(tokens.is(at, "null") || tokens.isWord(next), SWITCH_PATTERN);
  }

  private static int pastType(JavaTokens tokens, int start) {
    int at = tokens.lastOfName(start) + 1;
    if (!tokens.is(at, "<")) {
      return at;
    }
    int depth = 0;
    for (int limit = at + MAX_TYPE_TOKENS; at < limit; at++) {
      depth += tokens.is(at, "<") ? 1 : tokens.is(at, ">") ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private static Optional<NewerSyntax> when(boolean used, NewerSyntax syntax) {
    return used ? Optional.of(syntax) : Optional.empty();
  }
}
