package taba.grader.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.model.UsageException;
import taba.grader.support.notation.InputReader;
import taba.grader.support.notation.ValuePrinter;
import taba.spi.Exercise;
import taba.spi.Input;

class InputReaderTest {
  private static final List<Exercise<?>> EXERCISES = ExerciseCatalog.load(List.of()).exercises();

  @Test
  void everyInputThatAReportShowsCanBeTypedBack() {
    for (Exercise<?> exercise : EXERCISES) {
      for (List<Input> inputs : List.of(exercise.examples(), exercise.smallInputs())) {
        for (Input input : inputs) {
          assertThat(InputReader.read(ValuePrinter.typed(input), ExerciseCatalog.method(exercise)))
              .isEqualTo(input);
        }
      }
    }
  }

  @Property(tries = 1_000, seed = "1")
  void anyTextIsReadOrPointedAt(
      @ForAll
          @StringLength(max = 12)
          @Chars({
            '[', ']', '(', ')', '<', '>', ',', '.', 'λ', '\\', '#', '-', '0', '9', 'x', ' ', '\n'
          })
          String text) {
    for (Exercise<?> exercise : EXERCISES) {
      Method method = ExerciseCatalog.method(exercise);
      try {
        assertThat(InputReader.read(List.of(text), method).arguments())
            .hasSize(method.getParameterCount());
      } catch (UsageException typo) {
        assertThat(typo).hasMessageStartingWith("At character ");
      }
    }
  }
}
