package taba.grader.engine.trials;

import org.jspecify.annotations.Nullable;
import taba.spi.Input;

/** The source of an exercise's right answers. */
public interface AnswerKey {
  /**
   * The right answer to an input, which is left as it is.
   *
   * @throws taba.grader.model.GraderFault if there is none
   */
  @Nullable Object answerTo(Input input);

  /** False if it has only the answers of the trials, so that no failing input can be shrunk. */
  default boolean answersEveryInput() {
    return true;
  }
}
