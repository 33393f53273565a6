package taba.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import taba.grader.Launch;
import taba.grader.assignment.catalog.ExerciseCatalog;

class ListAndShowIT {
  private final Path here = Path.of(".");

  @Test
  void listsEveryExerciseUnderAHeading() throws Exception {
    List<String> lines = Launch.taba(here, "list").exits(0).out().lines().toList();
    assertThat(lines.get(0)).matches("id +section +calls +level +prepared by +title");
    assertThat(lines.subList(1, lines.size()))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .isEqualTo(ExerciseCatalog.load(List.of()).ids());
  }

  @Test
  void suggestsTheExerciseThatWasMeant() throws Exception {
    assertThat(Launch.taba(here, "show", "palindrom").exits(2).err())
        .contains("Did you mean palindrome?");
  }
}
