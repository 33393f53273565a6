package taba.grader.engine.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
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

  static CallCounts of(Timeline timeline) {
    List<Step> steps = timeline.steps();
    if (!timeline.repeatedApplications().isEmpty()) {
      steps = new ArrayList<>(steps);
      steps.addAll(timeline.repeatedApplications());
    }
    return summing(timeline.recording(), steps, step -> 1);
  }

  /** Adds up an amount for each call, by caller. */
  static CallCounts summing(Recording recording, List<Step> steps, ToIntFunction<Step> amount) {
    List<Step> firsts = new ArrayList<>();
    List<int[]> counts = new ArrayList<>();
    int total = 0;
    for (Step step : steps) {
      int count = step.isCall() ? amount.applyAsInt(step) : 0;
      if (count > 0) {
        int at = firsts.size() - 1;
        while (at >= 0 && !sameCaller(firsts.get(at), step, recording)) {
          at--;
        }
        if (at < 0) {
          at = firsts.size();
          firsts.add(step);
          counts.add(new int[1]);
        }
        counts.get(at)[0] += count;
        total += count;
      }
    }
    List<Share> shares = new ArrayList<>();
    for (int at = 0; at < firsts.size(); at++) {
      add(shares, CallSource.of(firsts.get(at), recording), counts.get(at)[0]);
    }
    shares.sort(Comparator.comparingInt(share -> -share.count()));
    return new CallCounts(total, shares);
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
            || (one.kind == Step.Kind.ITERATION && !recording.routine(one.routine).kind().isApi()));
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
