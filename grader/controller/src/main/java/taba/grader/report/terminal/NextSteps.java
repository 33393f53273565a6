package taba.grader.report.terminal;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import taba.grader.assignment.statement.LearningPath;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult;
import taba.grader.model.SubmissionReport;
import taba.grader.model.Verdict;
import taba.spi.Exercise;

/**
 * The lines that end a student's check: where to get help, and which exercise to do next.
 *
 * @param assigned the whole assignment, of which the check may have graded a part
 * @param isUntouched whether an exercise that was not graded has no solution yet
 * @param command makes the command line to type from words such as "show reverse"
 */
public record NextSteps(
    Assignment assigned, Predicate<String> isUntouched, UnaryOperator<String> command) {
  private static final Set<Verdict> FAILING =
      Set.of(Verdict.REJECTED, Verdict.WRONG, Verdict.STOPPED);

  public List<StyledLine> after(SubmissionReport report) {
    List<ExerciseResult> results =
        report.exercises().stream().map(SubmissionReport.Result::result).toList();
    Set<String> graded = ids(results, result -> true);
    Set<String> solved = ids(results, result -> result.verdict() == Verdict.ACCEPTED);
    Set<String> failing = ids(results, result -> FAILING.contains(result.verdict()));
    Set<String> stubs =
        ids(results, result -> result.verdict() == Verdict.MISSING && result.problem() == null);
    LearningPath path = new LearningPath(assigned);
    List<StyledLine> lines = new ArrayList<>();
    path.next(Set.of(), failing::contains)
        .ifPresent(stuck -> lines.addAll(paragraph("Stuck? ", "", stuck)));
    Optional<Exercise<?>> next = path.next(solved, stubs::contains);
    if (!solved.isEmpty()) {
      next.or(() -> path.next(solved, id -> !graded.contains(id) && isUntouched.test(id)))
          .ifPresent(one -> lines.addAll(paragraph("Next: ", one.id() + ". ", one)));
    } else if (stubs.equals(graded)) {
      next.ifPresent(one -> lines.addAll(paragraph("Start with ", one.id() + ". ", one)));
    }
    return lines;
  }

  private static Set<String> ids(List<ExerciseResult> results, Predicate<ExerciseResult> chosen) {
    return results.stream().filter(chosen).map(ExerciseResult::id).collect(toSet());
  }

  private List<StyledLine> paragraph(String label, String opening, Exercise<?> exercise) {
    String text = opening + command.apply("show " + exercise.id()) + " prints the statement";
    if (assigned.feedback() == Assignment.Feedback.FULL && !exercise.hint().isBlank()) {
      text += ", and " + command.apply("hint " + exercise.id()) + " gives a hint";
    }
    List<StyledLine> lines = new ArrayList<>(List.of(StyledLine.BLANK));
    lines.addAll(StyledLine.prose(label, text + "."));
    return lines;
  }
}
