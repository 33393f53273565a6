package taba.grader.report.store;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;

/**
 * How long the last run took: the one result that differs from run to run.
 *
 * @param graded the submissions that were graded, not those kept from an earlier run
 */
public record RunTimings(int jobs, Duration elapsed, SortedMap<String, Duration> graded) {
  static void write(JsonOut out, RunTimings timings) throws IOException {
    out.number("jobs", timings.jobs());
    out.number("milliseconds", timings.elapsed().toMillis());
    out.object("graded", timings.graded(), RunTimings::writeEach);
  }

  private static void writeEach(JsonOut out, Map<String, Duration> graded) throws IOException {
    for (Map.Entry<String, Duration> one : graded.entrySet()) {
      out.number(one.getKey(), one.getValue().toMillis());
    }
  }
}
