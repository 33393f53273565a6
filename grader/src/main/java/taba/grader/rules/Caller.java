package taba.grader.rules;

import org.jspecify.annotations.Nullable;
import taba.grader.recording.Recording;
import taba.grader.recording.Routine;
import taba.grader.recording.Site;

/**
 * The loop or recursive call in the student's code to which some calls are due.
 *
 * @param through the API method that made the calls on its behalf, if one did
 */
public record Caller(Site site, @Nullable Routine through) {

  @SuppressWarnings("ReferenceEquality") // There is one object for each routine.
  boolean readsLike(Caller other) {
    return through == other.through
        && site.routine() == other.site.routine()
        && site.line() == other.site.line();
  }

  static Caller of(Step step, Recording recording) {
    Site current = recording.sites().get(recording.events().site(step.event));
    if (step.routine == 0) {
      return new Caller(current, null);
    }
    Site cycle = recording.sites().get(step.routine);
    if (cycle.routine().kind().isApi()) {
      return new Caller(current, cycle.routine());
    }
    return new Caller(cycle.use() == Site.Use.LOOP ? cycle : current, null);
  }
}
