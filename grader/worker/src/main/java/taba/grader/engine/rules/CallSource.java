package taba.grader.engine.rules;

import org.jspecify.annotations.Nullable;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.Routine;

/**
 * The loop or recursive call in the student's code that makes some of a run's calls.
 *
 * @param through the API method that made the calls on its behalf, if one did
 * @param inJdk whether the JDK made them, by applying a closure again and again
 */
public record CallSource(ProbeSite site, @Nullable Routine through, boolean inJdk) {

  @SuppressWarnings("ReferenceEquality") // There is one object for each routine.
  boolean isOnSameLineAs(CallSource other) {
    return through == other.through
        && site.routine() == other.site.routine()
        && site.line() == other.site.line();
  }

  static CallSource of(Step step, Recording recording) {
    ProbeSite current = recording.sites().get(recording.events().site(step.event));
    if (step.routine == 0) {
      return new CallSource(current, null, false);
    }
    ProbeSite cycle = recording.sites().get(step.routine);
    if (cycle.routine().kind().isApi()) {
      return new CallSource(current, cycle.routine(), false);
    }
    return cycle.use() == ProbeSite.Use.LOOP
        ? new CallSource(cycle, null, false)
        : new CallSource(current, null, step.trigger == Step.Trigger.ITERATION);
  }
}
