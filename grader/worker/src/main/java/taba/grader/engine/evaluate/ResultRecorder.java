package taba.grader.engine.evaluate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.RecordedResults;
import taba.grader.assignment.catalog.RecordedResults.CallsOf;
import taba.grader.engine.trials.AnswerKey;
import taba.grader.engine.trials.ReferenceAnswers;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.GraderFault;
import taba.grader.model.UsageException;
import taba.spi.Exercise;
import taba.spi.Input;

/** Records, for a starter, each answer and each cost on which a student's verdict can depend. */
final class ResultRecorder implements AnswerKey {
  private final WorkerContext context;
  private final Exercise<?> exercise;
  private final List<Class<?>> solutions;
  private final AnswerKey live;
  private final RecordedResults results;

  ResultRecorder(WorkerContext context, Exercise<?> exercise) {
    this.context = context;
    this.exercise = exercise;
    this.solutions = context.solutions(exercise);
    this.live = new ReferenceAnswers(exercise, solutions.get(0));
    this.results = RecordedResults.empty(exercise, context.assignment());
  }

  @Override
  public @Nullable Object answerTo(Input input) {
    Object answer = live.answerTo(input);
    try {
      results.putAnswer(input, answer);
    } catch (IllegalArgumentException notPlainData) {
      throw cannotRecord(notPlainData.getMessage() + " Use a record, a node or an array.");
    }
    return answer;
  }

  RecordedResults record(WorkMonitor monitor) {
    monitor.startOwn();
    TestInputs inputs = context.inputs(exercise, this);
    try {
      // Some trials are made only when a solution reaches them.
      new AnswerChecker(inputs, monitor::startOwn)
          .checkWithoutShrinking(context.solution(solutions.get(0), inputs));
    } catch (TrialFailedException failure) {
      throw cannotRecord("Its solution fails a trial. `taba verify` shows how.");
    }
    monitor.startOwn();
    inputs.large();
    for (int shape = 0; shape < inputs.shapes(); shape++) {
      monitor.startOwn();
      ReferenceCosts costs =
          new MeasuredReferences(inputs, solutions, type -> context.solution(type, inputs));
      for (int size : CostMeter.possibleSizes(inputs)) {
        recordCosts(costs, shape, size);
      }
    }
    return results;
  }

  private void recordCosts(ReferenceCosts costs, int shape, int size) {
    try {
      Long first = size > exercise.size() ? null : costs.ofFirst(shape, size);
      if (first != null) {
        results.putCalls(CallsOf.FIRST_SOLUTION, shape, size, first);
      }
      results.putCalls(CallsOf.COSTLIEST_SOLUTION, shape, size, costs.most(shape, size));
    } catch (GraderFault fault) {
      // Few programs are measured beyond the exercise's size. They meet a fault in either grader.
      if (size <= exercise.size()) {
        throw fault;
      }
    }
  }

  private UsageException cannotRecord(String reason) {
    return new UsageException(
        "The answers of " + exercise.id() + " cannot be recorded for the starter. " + reason);
  }
}
