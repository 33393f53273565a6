package taba.grader.rules;

import taba.grader.recording.Events;
import taba.grader.recording.Recording;
import taba.grader.recording.Site;

/**
 * What a run builds up on the way there.
 *
 * @param cells the objects of the result that are made before the end is passed
 * @param continuations the length of the longest chain of continuations applied
 * @param site where the result is built, or else where the chain is applied
 */
public record Accumulation(int cells, int continuations, Site site) {

  static Accumulation of(Timeline timeline) {
    Recording recording = timeline.recording();
    Events events = recording.events();
    int known = recording.heap().count();
    for (int event = 0; event < events.size(); event++) {
      if (events.kind(event) == Events.END_PASSED) {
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
