package taba.grader.batch.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.protocol.RequestProgress;
import taba.grader.protocol.WorkerReply;
import taba.grader.protocol.WorkerRequest;

/** A request and what has come of it so far, which outlasts the workers that serve it. */
final class PendingRequest {
  /** Filling the heap can be quick, but replacing the workers that it ends is not. */
  private static final Duration PRICE_OF_FULL_HEAP = Duration.ofSeconds(1);

  private final WorkerRequest.Action action;
  private final SubmissionCode code;
  private final List<String> exercises;
  private final List<String> arguments;
  private final TimeBudget budget;
  private final List<WorkerReply> answers = new ArrayList<>();
  private final Map<String, ExerciseResult> evaluated = new LinkedHashMap<>();
  private final Map<String, Boolean> overruns = new HashMap<>();
  private final Set<String> outOfMemoryOnce = new HashSet<>();
  private WorkerReply.@Nullable Compiled compiled;

  PendingRequest(
      WorkerRequest.Action action,
      SubmissionCode code,
      List<String> exercises,
      List<String> arguments,
      TimeBudget budget) {
    this.action = action;
    this.code = code;
    this.exercises = exercises;
    this.arguments = arguments;
    this.budget = budget;
  }

  /** The request for what is still to do. */
  WorkerRequest rest() {
    return new WorkerRequest(
        action,
        code,
        unanswered(),
        arguments,
        new RequestProgress(compiled, evaluated, overruns, budget.outOfTime(), anyWrong()));
  }

  private boolean anyWrong() {
    return answers.stream()
        .anyMatch(
            answer ->
                answer instanceof WorkerReply.Graded graded
                    && graded.result().verdict() == Verdict.WRONG);
  }

  void add(WorkerReply reply) {
    if (reply instanceof WorkerReply.Compiled output) {
      compiled = output;
    } else if (reply instanceof WorkerReply.Evaluated one) {
      evaluated.put(one.task(), one.result());
    } else {
      answers.add(reply);
    }
  }

  void add(WorkerProcess.Overran over) {
    String task = over.task().name();
    if (!over.memory()) {
      overruns.put(task, false);
    } else if (!outOfMemoryOnce.add(task)) {
      // The heap may have been filled by what ran before, so it must happen in a new worker too.
      overruns.put(task, true);
      budget.charge(over.task().exercise(), PRICE_OF_FULL_HEAP);
    }
  }

  /** Answers each exercise that is left with the best class that finished, or else as stopped. */
  void endAtDeadline() {
    for (String id : unanswered()) {
      ExerciseResult stopped =
          ExerciseResult.bare(
              id,
              Verdict.STOPPED,
              Mistake.TIME_LIMIT,
              new Problem("The platform's time for grading ran out before this exercise was done."),
              "Mend or remove any solution that was stopped, and submit again. If there is none,"
                  + " tell the course staff.");
      answers.add(
          new WorkerReply.Graded(
              evaluated.values().stream()
                  .filter(result -> result.id().equals(id))
                  .filter(result -> result.verdict().compareTo(Verdict.STOPPED) < 0)
                  .min(Comparator.comparing(ExerciseResult::verdict))
                  .orElse(stopped)));
    }
  }

  /** One reply for each exercise that is done, in order. */
  List<WorkerReply> answers() {
    return answers;
  }

  boolean isAnswered() {
    return answers.size() == exercises.size();
  }

  private List<String> unanswered() {
    return exercises.subList(answers.size(), exercises.size());
  }
}
