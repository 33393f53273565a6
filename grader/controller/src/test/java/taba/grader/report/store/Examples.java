package taba.grader.report.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import taba.grader.model.Assignment;
import taba.grader.model.Assignment.Feedback;
import taba.grader.model.Assignment.Task;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.model.Student;
import taba.grader.model.Submission;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.grader.report.score.ScoreCalculator;
import taba.grader.report.score.ScoredSubmission;
import taba.spi.Rule;
import taba.spi.Style;

/** Made-up results that between them use every part of a report. */
public final class Examples {
  private static final List<SourceLocation> PLACES =
      List.of(new SourceLocation("edu/Index.java", 14));

  public static final List<ExerciseResult> RESULTS =
      List.of(
          ExerciseResult.builder("reverse", Verdict.ACCEPTED)
              .solution("edu.Reversal")
              .passedOver(List.of("edu.Draft"))
              .style(Style.DIRECT)
              .growth(List.of(new CallsAtSize(16, 16, 16, 16L), new CallsAtSize(32, 32, 32, null)))
              .build(),
          ExerciseResult.builder("index-from-right", Verdict.REJECTED)
              .solution("edu.Index")
              .mistake(Mistake.SECOND_TRAVERSAL)
              .violations(
                  List.of(
                      new Violation(Rule.TRAVERSALS, "The list is walked twice.", PLACES),
                      new Violation(Rule.CALLS, "383 calls; 256 allowed.", List.of())))
              .hint("Count on the way back.")
              .trace(
                  new Trace(
                      List.of("[1, 2]", "0"),
                      List.of("nth [1, 2] ->", "nth [1, 2] <- 2"),
                      List.of(),
                      List.of()))
              .build(),
          ExerciseResult.builder("palindrome", Verdict.WRONG)
              .solution("edu.Index")
              .mistake(Mistake.WRONG_ANSWER)
              .problem(
                  new Problem(
                      "The answer is wrong (Index.java:14).",
                      PLACES,
                      new Problem.Counterexample(List.of("[1, 1]"), "true", "false")))
              .printed("λ \033[2J\nmore")
              .build(),
          ExerciseResult.missing("convolve"),
          ExerciseResult.missing("prefixes"));

  private Examples() {}

  /** Ten points an exercise, and a quarter of them for one that is rejected. */
  public static Assignment assignment(Feedback feedback) {
    List<Task> tasks =
        RESULTS.stream()
            .map(f -> new Task(f.id(), new BigDecimal("10.0"), new BigDecimal("0.25"), null))
            .toList();
    return new Assignment("Lab 3", tasks, 7, RunLimits.DEFAULT, feedback, List.of(), null);
  }

  public static Submission submission(String name) {
    SubmissionCode code =
        new SubmissionCode(
            new TreeMap<>(), new TreeMap<>(Map.of("edu/Index.java", "class Index {}")));
    Student student = new Student(Student.Lms.CANVAS, "101", name, true);
    return new Submission(name, student, "ab".repeat(32), code, List.of("Attempt 2 counts."), null);
  }

  public static ScoredSubmission scored(String name, Feedback feedback) {
    return ScoreCalculator.score(submission(name), RESULTS, assignment(feedback), "1.0.0");
  }

  public static ScoredSubmission scored(String name) {
    return scored(name, Feedback.FULL);
  }
}
