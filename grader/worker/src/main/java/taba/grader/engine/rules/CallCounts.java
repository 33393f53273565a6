package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import taba.grader.engine.recording.Recording;
import taba.grader.engine.recording.Routine;

/**
 * The calls of a run, counted by the loop or recursion that made them.
 *
 * @param shares largest first
 */
public record CallCounts(int total, List<Share> shares) {

  /** The part of some count that one caller is responsible for. */
  public record Share(CallSource caller, int count) {}

  /** The running count of the caller that made this first call. */
  private static final class Tally {
    final Step first;
    int count;

    Tally(Step first) {
      this.first = first;
    }
  }

  static CallCounts of(Timeline timeline, Step[] steps) {
    List<Step> excess = timeline.excessWork();
    Step[] all =
        excess.isEmpty()
            ? steps
            : Stream.concat(Arrays.stream(steps), excess.stream()).toArray(Step[]::new);
    return summing(timeline.recording(), all, step -> 1);
  }

  /** Adds up an amount for each call, by caller. */
  static CallCounts summing(Recording recording, Step[] steps, ToIntFunction<Step> amount) {
    List<Tally> tallies = new ArrayList<>();
    Tally latest = null;
    int total = 0;
    for (Step step : steps) {
      int count = step.isCall() ? amount.applyAsInt(step) : 0;
      if (count > 0) {
        if (latest == null || !sameCaller(latest.first, step, recording)) {
          latest = tallyOf(step, tallies, recording);
        }
        latest.count += count;
        total += count;
      }
    }
    List<Share> shares = new ArrayList<>();
    for (Tally tally : tallies) {
      add(shares, CallSource.of(tally.first, recording), tally.count);
    }
    shares.sort(Comparator.comparingInt(share -> -share.count()));
    return new CallCounts(total, shares);
  }

  private static Tally tallyOf(Step step, List<Tally> tallies, Recording recording) {
    for (int at = tallies.size() - 1; at >= 0; at--) {
      if (sameCaller(tallies.get(at).first, step, recording)) {
        return tallies.get(at);
      }
    }
    Tally tally = new Tally(step);
    tallies.add(tally);
    return tally;
  }

  /** Two call sites on one line are reported as one. */
  private static void add(List<Share> shares, CallSource caller, int count) {
    for (int at = 0; at < shares.size(); at++) {
      if (shares.get(at).caller().isOnSameLineAs(caller)) {
        shares.set(at, new Share(caller, shares.get(at).count() + count));
        return;
      }
    }
    shares.add(new Share(caller, count));
  }

  private static boolean sameCaller(Step one, Step other, Recording recording) {
    return one.routine == other.routine
        && (recording.events().site(one.event) == recording.events().site(other.event)
            || (one.trigger == Step.Trigger.ITERATION
                && !recording.routine(one.routine).kind().isApi()));
  }

  /** The place that makes the most calls through the API's toString. */
  public Optional<CallSource> toStringCaller() {
    return shares.stream()
        .map(Share::caller)
        .filter(by -> by.through() != null && by.through().kind() == Routine.Kind.PRINTING)
        .findFirst();
  }

  /** The calls that API methods of these kinds made. */
  public int through(Predicate<Routine.Kind> kinds) {
    int count = 0;
    for (Share share : shares) {
      Routine through = share.caller().through();
      count += through != null && kinds.test(through.kind()) ? share.count() : 0;
    }
    return count;
  }
}
