package taba.grader.engine.feedback;

import java.util.List;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.CallSource;
import taba.grader.model.SourceLocation;

/** Small pieces of grammar that the messages share. */
final class MessageParts {
  private MessageParts() {}

  /** As " (Index.java:14)"; nothing if there is no place. */
  static String at(List<SourceLocation> places) {
    return places.isEmpty() ? "" : " (" + places.get(0) + ")";
  }

  /** As "`visit`", or "the constructor of `Job`". */
  static String method(Routine routine) {
    String name = routine.name();
    int lastWord = name.lastIndexOf(' ') + 1;
    return name.substring(0, lastWord) + "`" + name.substring(lastWord) + "`";
  }

  /** As "`visit`", "the loop in `get`" or "`foldLeft` in `length`". */
  static String walk(CallSource caller) {
    Routine through = caller.through();
    String loop = caller.site().use() == ProbeSite.Use.LOOP ? "the loop in " : "";
    if (caller.inJdk()) {
      loop = "the stream or looping library call in ";
    }
    return (through == null ? loop : method(through) + " in ") + method(caller.site().routine());
  }

  static String withArticle(String noun) {
    return ("aeiouAEIOU".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }

  static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
