package taba.grader.report.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ReviewFlag;

/**
 * What the overview shows of the students' code. It is stored, so that the page can be written
 * again without the submissions.
 *
 * @param queue the flags, the strongest first
 * @param examples one for each group of students that has any code
 */
public record Exhibits(List<FlagExhibit> queue, List<GroupExample> examples) {
  /** The overview lists at most this many flags. The scores have them all. */
  public static final int MAX_QUEUE = 1_000;

  /**
   * A flag, once for all the submissions that it concerns.
   *
   * @param flag as the first of them has it
   * @param panes none for a flag far down a long queue
   */
  public record FlagExhibit(List<String> submissions, ReviewFlag flag, List<CodePane> panes) {}

  /**
   * A typical solution of a {@link StudentGroup}.
   *
   * @param message why it is not accepted
   */
  public record GroupExample(
      String exercise, String label, String submission, @Nullable String message, CodePane pane) {}

  /**
   * Part of a program.
   *
   * @param source false if there is no source, so that the lines only list what each method calls
   */
  public record CodePane(String title, boolean source, List<PaneLine> lines) {}

  /** A line of code or, with the number 0, a line of the pane's own such as a file's name. */
  public record PaneLine(int number, String code, boolean marked) {
    public boolean numbered() {
      return number > 0;
    }
  }

  /** The flags of these scores, without any code. */
  public static Exhibits withoutCode(BatchResults results) {
    return new Exhibits(
        results.submissions().stream()
            .flatMap(
                one ->
                    one.flags().stream()
                        .map(flag -> new FlagExhibit(List.of(one.submission()), flag, List.of())))
            .toList(),
        List.of());
  }
}
