package taba.grader.engine.feedback;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.rules.CallCounts;
import taba.grader.engine.rules.CallSource;
import taba.grader.engine.rules.RunCost;
import taba.grader.model.SourceLocation;

/** The note for a solution that keeps its points although its printing or logging walks a list. */
public final class UncountedWorkNote {
  private static final String FREE = ", but it has no bearing on the answer and is not counted.";

  private UncountedWorkNote() {}

  /**
   * The note, or null if nothing worth a note was left out.
   *
   * @param whole the cost of the solution as it was handed in
   * @param slice the cost, on the same input, of what bears on the answer
   * @param tooManyCalls whether the whole has too many calls or a second traversal
   */
  public static @Nullable String of(RunCost whole, RunCost slice, boolean tooManyCalls) {
    Optional<CallSource> printer = whole.calls().toStringCaller();
    if (printer.isPresent()) {
      return "The printing at " + printer.get().site().place() + " walks a whole value" + FREE;
    }
    for (CallCounts.Share share : whole.calls().shares()) {
      SourceLocation place = share.caller().site().place();
      if (tooManyCalls && callsAt(place, slice) < callsAt(place, whole)) {
        return "The code at " + place + " makes calls of its own" + FREE;
      }
    }
    return tooManyCalls ? ofUnmeasured() : null;
  }

  /** The note for a solution that is too slow to measure as it was handed in. */
  public static String ofUnmeasured() {
    return "Some printing, logging or unused code makes calls of its own" + FREE;
  }

  private static int callsAt(SourceLocation place, RunCost cost) {
    return cost.calls().shares().stream()
        .filter(share -> share.caller().site().place().equals(place))
        .mapToInt(CallCounts.Share::count)
        .sum();
  }
}
