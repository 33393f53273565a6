package taba.grader.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reason why an exercise is wrong, stopped, forbidden, invalid or (if it can be told) missing.
 */
public record Problem(
    String message, List<SourceLocation> places, @Nullable Counterexample counterexample)
    implements Serializable {
  public Problem(String message) {
    this(message, List.of(), null);
  }

  /**
   * The smallest input found on which a solution fails.
   *
   * @param input each argument, as it would be typed for {@code taba trace}
   * @param actual the answer, or what happened in its place
   */
  public record Counterexample(List<String> input, String expected, String actual)
      implements Serializable {}
}
