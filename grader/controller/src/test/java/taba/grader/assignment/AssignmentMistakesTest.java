package taba.grader.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import taba.grader.model.UsageException;

class AssignmentMistakesTest {
  @TempDir Path folder;

  /** What follows a first line that is right, the line of the mistake, and the fix. */
  static Stream<Arguments> yaml() {
    return Stream.of(
        arguments("pionts: 5", 2, "Did you mean points?"),
        arguments("rejected_credit: 0.5", 2, "Did you mean rejectedCredit?"),
        arguments("deadline: Friday", 2, "The keys here are version, title"),
        arguments("trials: 300", 2, "belongs under limits"),
        arguments("limits:\n  seed: 3", 3, "belongs at the top level"),
        arguments("limits:\n  memory: 300", 3, "Did you mean memoryMegabytes?"),
        arguments("seed: 1\nseed: 2", 3, "already given on line 2"),
        arguments("exercises:\n- reverse\n- id: reverse", 4, "already assigned on line 3"),
        arguments("exercises:\n- revrese", 3, "Did you mean reverse?"),
        arguments("exercises:\n- reverse: 5", 3, "Write \"- id: reverse\""),
        arguments("exercises:\n- reverse\n- points: 5", 4, "has no id"),
        arguments("exercises:\n- reverse\n  - convolve", 3, "dashes in one column"),
        arguments("exercises: reverse, convolve", 2, "must be a list"),
        arguments("exercises: []", 2, "List at least one"),
        arguments("style: folds", 2, "Did you mean fold?"),
        arguments("style: cps", 2, "Choose one of direct, continuations, fold, tafa, any"),
        arguments("feedback: Verdict", 2, "Did you mean verdicts?"),
        arguments("points: ten", 2, "in digits"),
        arguments("points: [1]", 2, "must be a number, not a list"),
        arguments("points:", 2, "has no value"),
        arguments("points: -1", 2, "from 0 to 1000000"),
        arguments("points: 0", 2, "Give at least one some points"),
        arguments("points: 3.33333", 2, "Round it"),
        arguments("points: 2,5", 2, "decimal point"),
        arguments("exercises:\n- {id: reverse, points: 2,5}", 3, "decimal point"),
        arguments("rejectedCredit: 50", 2, "write 0.5 or 50%"),
        arguments("seed: 1.5", 2, "whole number"),
        arguments("seed: 9223372036854775808", 2, "to 9223372036854775807"),
        arguments("limits: 5", 2, "The keys are trials"),
        arguments("limits:\n  trials: 199", 3, "from 200 to"),
        arguments("limits:\n  depth: 1999", 3, "from 2000 to 100000"),
        arguments("limits:\n  depth: 100001", 3, "from 2000 to 100000"),
        arguments("limits:\n  steps: 199999", 3, "from 200000 to"),
        arguments("limits:\n  steps: 2,000,000", 3, "no other separator"),
        arguments("limits:\n  memoryMegabytes: 127", 3, "from 128 to"),
        arguments("limits:\n  seconds: 0", 3, "from 1 to"),
        arguments("due: Friday", 2, "Write it as 2026-03-04 12:00"),
        arguments("due: 2026-02-30 12:00", 2, "not a date"),
        arguments("due: 3/4/2026 12:00", 2, "not a date"),
        arguments("due: 2026-03-04 12:00 Mars/Olympus", 2, "time zone such as"),
        arguments("late: 10%", 2, "The keys are perDay, grace, max"),
        arguments("late:\n  grace: 1h", 3, "needs the deduction"),
        arguments("late:\n  perDay: 10", 3, "write 0.5 or 50%"),
        arguments("late:\n  perDay: 10%\n  grace: 15", 4, "with its unit"),
        arguments("perDay: 10%", 2, "belongs under late"),
        arguments("limits:\n  trials: 300\n seconds: 5", 4, "Check the indentation"),
        arguments("title: “Lab 3”", 2, "straight ones"),
        arguments("style: ‘fold’", 2, "straight ones"),
        arguments("title: Lab 3: lists", 2, "value with a colon in quotes"),
        arguments("title: Lab #3", 2, "whole value in quotes"),
        arguments("title: \"Lab 3\nseed: 1\n", 2, "Close the quotes"),
        arguments("exercises: [reverse\nseed: 1\n", 2, "Close the bracket"),
        arguments("points:5\nseed: 1", 2, "space after the colon"),
        arguments("points = 5\nseed: 1", 2, "with a colon"),
        arguments("title: a\007b", 2, "invisible character"),
        arguments("exerciseJars: [\"lib\\own.jar\"]", 2, "Write / in place of"),
        arguments("exerciseJars:\n- own.jar\nexercises: [own]", 3, "There is no file"),
        arguments("exerciseJars: [lab]", 2, "cannot be read"),
        arguments("exercises: &a [*a]", 2, "nested too deeply"),
        arguments("---\nseed: 1", 2, "Remove the ---"));
  }

  @ParameterizedTest
  @MethodSource
  void yaml(String text, int line, String fix) throws IOException {
    assertThat(message("version: 1\n" + text)).contains("lab, line " + line + ": ").contains(fix);
  }

  static Stream<Arguments> json() {
    return Stream.of(
        arguments("\"pionts\": 5}", 2, "Did you mean points?"),
        arguments("\"seed\": 1,\n\"seed\": 2}", 3, "already given on line 2"),
        arguments("\"seed\": 1\n\"points\": 2}", 3, "on the line before"),
        arguments("\"title\": “Lab”}", 2, "straight ones"),
        arguments("\"title\": 'Lab'}", 2, "not single ones"),
        arguments("title: \"Lab\"}", 2, "key in double quotes"),
        arguments("\"points\": 2,5}", 2, "decimal point"),
        arguments("\"points\": null}", 2, "has no value"),
        arguments(
            "\"exercises\": [\n\"reverse\"",
            3,
            "for Array). Check the commas, quotes and brackets"),
        arguments("\"seed\": 1}\n{}", 3, "more after the closing brace"));
  }

  @ParameterizedTest
  @MethodSource
  void json(String text, int line, String fix) throws IOException {
    assertThat(message("{\n" + text)).contains("lab, line " + line + ": ").contains(fix);
  }

  @Test
  void oneRunReportsEveryMistakeInOrder() throws IOException {
    assertThat(message("exercises: [revrese]\r\nseed: x\r\ntitel: Lab").lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 1", "revrese"),
            line -> assertThat(line).contains("line 2", "seed"),
            line -> assertThat(line).contains("line 3", "titel"));
  }

  @Test
  void aLaterVersionIsNotBlamedForItsKeys() throws IOException {
    assertThat(message("novelty: 1\nversion: 2")).contains("line 2", "newer taba").hasLineCount(1);
  }

  @Test
  void anEmptyFileIsNoAssignment() throws IOException {
    assertThat(message("# to do\n")).contains("The file is empty");
  }

  private String message(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("lab"), text);
    return catchThrowableOfType(UsageException.class, () -> AssignmentFile.read(file, List.of()))
        .getMessage();
  }
}
