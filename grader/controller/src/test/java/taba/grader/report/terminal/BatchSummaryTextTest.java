package taba.grader.report.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.model.BatchResults.ReviewFlag;
import taba.grader.report.store.Examples;

class BatchSummaryTextTest {
  @Test
  void aSmallClassHasARowForEachStudent() {
    assertThat(text(List.of("student-01", "学生-02")))
        .isEqualTo(
            """
            Lab 3: 2 submissions

            submission           score  accepted  rejected  wrong  stopped  forbidden  invalid  missing
            student-01 (late)  12.5/50         1         1      1        -          -        -        2
            学生-02 (late)     12.5/50         1         1      1        -          -        -        2

            Note: From Canvas.
            Note: student-01: Attempt 2 counts.
            Note: 学生-02: Attempt 2 counts.
            """);
  }

  @Test
  void aThousandStudentsFitOnAScreen() {
    String text = text(IntStream.range(0, 1000).mapToObj(n -> "student-" + n).toList());
    assertThat(text)
        .containsPattern("index-from-right +- +1000 +-")
        .contains("lowest 12.5, median 12.5, highest 12.5. Late: 1000.", "980 more");
    assertThat(text.lines()).hasSizeLessThan(40);
  }

  @Test
  void countsTheSubmissionsThatHaveFlags() {
    ReviewFlag copy = new ReviewFlag(FlagKind.COPY, null, "The same.");
    ReviewFlag unusual = new ReviewFlag(FlagKind.UNUSUAL, "reverse", "Odd.");
    var scores =
        List.of(
            Examples.scored("a").scores().withReview(List.of(copy, unusual, unusual)),
            Examples.scored("b").scores().withReview(List.of(copy)),
            Examples.scored("c").scores());
    BatchResults results = new BatchResults("Lab 3", 7, scores, List.of(), List.of());

    assertThat(
            Screen.piped(UTF_8, console -> console.print(BatchSummaryText.lines(results, console))))
        .contains("Flagged for review: 2 submissions (copy 2, unusual 1)");
  }

  private static String text(List<String> names) {
    BatchResults results =
        new BatchResults(
            "Lab 3",
            7,
            names.stream().map(name -> Examples.scored(name).scores()).toList(),
            List.of(),
            List.of("From Canvas."));
    return Screen.piped(UTF_8, console -> console.print(BatchSummaryText.lines(results, console)));
  }
}
