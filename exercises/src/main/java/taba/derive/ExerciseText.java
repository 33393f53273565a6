package taba.derive;

import java.util.List;

/**
 * What an exercise's doc comment says.
 *
 * @param statement in Markdown. The numbers and quoted texts in it and in the title join the inputs
 */
public record ExerciseText(String title, String statement, List<String> hints) {
  public ExerciseText {
    hints = List.copyOf(hints);
  }
}
