package taba.grader.engine.evaluate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.RecordedResults;
import taba.grader.assignment.catalog.RecordedResults.CallsOf;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.trials.AnswerKey;
import taba.spi.Input;

/** Stands in for the solutions of an exercise in a starter, which has only their results. */
record RecordedReferences(RecordedResults results) implements AnswerKey, ReferenceCosts {
  @Override
  public @Nullable Object answerTo(Input input) {
    return results.answerTo(input);
  }

  @Override
  public boolean answersEveryInput() {
    return false;
  }

  @Override
  public @Nullable Long ofFirst(int shape, int size) {
    return results.calls(CallsOf.FIRST_SOLUTION, shape, size);
  }

  @Override
  public long most(int shape, int size) {
    Long calls = results.calls(CallsOf.COSTLIEST_SOLUTION, shape, size);
    if (calls == null) {
      throw results.lacking("the budget at size " + size);
    }
    return calls;
  }

  @Override
  public List<Class<?>> solutions() {
    return List.of();
  }

  @Override
  public @Nullable RunCost of(Class<?> solution, int shape, int size) {
    return null;
  }
}
