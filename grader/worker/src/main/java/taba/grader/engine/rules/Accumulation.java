package taba.grader.engine.rules;

import taba.grader.engine.recording.EventLog;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Recording;

/**
 * What a run builds up on the way there.
 *
 * @param cells the objects of the result that are made before the end is passed
 * @param continuations the length of the longest chain of continuations applied
 * @param site where the result is built, or else where the chain is applied
 */
public record Accumulation(int cells, int continuations, ProbeSite site) {

  static Accumulation of(Timeline timeline) {
    Recording recording = timeline.recording();
    EventLog events = recording.events();
    int known = recording.heap().count();
    for (int event = 0; event < events.size(); event++) {
      if (events.kind(event) == EventLog.END_PASSED) {
        known = events.detail(event);
        break;
      }
    }
    int cells = recording.heap().result().get(0, known).cardinality();
    int last = timeline.continuations().length() - 1;
    int site = cells >= timeline.chain() || last < 0 ? recording.resultSite() : events.site(last);
    return new Accumulation(cells, timeline.chain(), recording.sites().get(site));
  }
}
