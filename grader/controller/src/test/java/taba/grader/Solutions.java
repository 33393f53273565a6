package taba.grader;

import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionCode;

/** A right answer to one exercise, with room for a test to put something of its own in it. */
public final class Solutions {
  public static final String EXERCISE = "first-and-last";

  /** The statements that give the right answer for the list vs. */
  public static final String RIGHT =
      "if (vs.isEmpty()) return Optional.empty(); ConsList<T> last = vs;"
          + " while (!last.tail().isEmpty()) last = last.tail();"
          + " return Optional.of(Pair.of(vs.head(), last.head()));";

  private Solutions() {}

  /** The source of a class that runs the statements, on line 2, and then gives the right answer. */
  public static String source(String name, String statements, String members) {
    return """
        class %s implements FirstAndLast { public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        try { if (vs != null) { %s } if (vs == null) throw new java.io.IOException(); } catch (Exception e) { throw e instanceof RuntimeException r ? r : new IllegalStateException(e); }
        %s }
        %s }
        """
        .formatted(name, statements, RIGHT, members);
  }

  public static SubmissionCode after(String statements, String members) {
    return Fixtures.code("Answer", source("Answer", statements, members));
  }

  public static ExerciseResult judged(String statements, String members) {
    return SharedWorker.finding(after(statements, members), EXERCISE);
  }

  public static ExerciseResult judged(String statements) {
    return judged(statements, "");
  }
}
