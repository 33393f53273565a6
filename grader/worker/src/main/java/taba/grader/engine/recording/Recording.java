package taba.grader.engine.recording;

import java.util.Map;

/**
 * One run.
 *
 * @param resultSite where a typical part of the result was made
 * @param complete false if the run went on after the room for events was used up
 * @param values in a traced run, the arguments, result or variables at ENTER, EXIT and LOOP events
 */
public record Recording(
    SiteTable sites,
    InputLayout layout,
    EventLog events,
    HeapRecord heap,
    Effects effects,
    int resultSite,
    boolean complete,
    Map<Integer, String> values) {

  /** The routine with this number, or the one that this site lies in. */
  public Routine routine(int site) {
    return sites.get(site).routine();
  }
}
