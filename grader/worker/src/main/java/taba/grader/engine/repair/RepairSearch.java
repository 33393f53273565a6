package taba.grader.engine.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.trials.SwitchedSolution;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.model.RunLimits;

/**
 * Tries changes on a failing solution, within a number of steps. Each meets the input that failed
 * last, which is the end of nearly all, and then the small inputs. Those that lead the ranking are
 * put to all the trials, and dropped if they fail one.
 */
final class RepairSearch {
  /** Making a call, and perhaps an exception, counts as this many steps. */
  private static final int STEPS_FOR_A_CALL = 100;

  private static final int MAX_SMALL_SIZE = 32;
  private static final int MAX_MEGABYTES_IF_SMALL = 8;

  private final TestInputs inputs;
  private final RunLimits limits;
  private final SwitchedSolution solution;
  private final boolean hasStaticFields;

  /** The trials that have been failed, the latest first. */
  private final Deque<Trial> failed = new ArrayDeque<>();

  private long stepsLeft;
  private boolean tied;

  /** The steps are looked at between changes, so a change that leads is tried to the end. */
  RepairSearch(
      TestInputs inputs,
      RunLimits limits,
      SwitchedSolution solution,
      boolean hasStaticFields,
      long steps) {
    this.inputs = inputs;
    this.limits = limits;
    this.solution = solution;
    this.hasStaticFields = hasStaticFields;
    this.stepsLeft = steps;
  }

  /** Pairs of edits are tried if they are asked for and no single edit passes. */
  Optional<Change> run(List<Edit> edits, boolean pairs) throws ReflectiveOperationException {
    solution.choose(SwitchedSolution.NONE, SwitchedSolution.NONE);
    if (passesAll(solution)) {
      // The failure came of what earlier calls left, and any edit would seem to mend it.
      return Optional.empty();
    } else if (failed.getFirst().size() > MAX_SMALL_SIZE) {
      failed.addFirst(inputs.examples().get(0));
    }
    Optional<Change> found = decide(screen(Change.singles(edits)));
    return found.isEmpty() && pairs && !tied ? decide(screen(Change.pairs(edits))) : found;
  }

  /** It leaves half of the steps for deciding. */
  private List<Change> screen(List<Change> changes) throws ReflectiveOperationException {
    List<Change> passing = new ArrayList<>();
    long reserve = Math.max(0, stepsLeft / 2);
    for (Iterator<Change> each = changes.iterator(); each.hasNext() && stepsLeft > reserve; ) {
      Change change = each.next();
      solution.choose(change.first(), change.second());
      if (passes(solution, List.copyOf(failed))
          && passes(solution, inputs.examples())
          && passes(solution, inputs.small())) {
        passing.add(change);
      }
    }
    return passing;
  }

  private Optional<Change> decide(List<Change> passing) throws ReflectiveOperationException {
    List<Change> confirmed = new ArrayList<>();
    while (!passing.isEmpty()) {
      List<Change> leaders = SuspectRanking.leaders(passing);
      Change open =
          leaders.stream().filter(one -> !confirmed.contains(one)).findFirst().orElse(null);
      if (open == null) {
        tied = leaders.size() > 1;
        return tied ? Optional.empty() : Optional.of(leaders.get(0));
      } else if (stepsLeft <= 0) {
        break;
      }
      SwitchedSolution clean = hasStaticFields ? solution.afresh() : solution;
      clean.choose(open.first(), open.second());
      if (passesAll(clean)) {
        confirmed.add(open);
      } else {
        passing.remove(open);
        dropThoseThatFail(failed.getFirst(), passing);
      }
    }
    return Optional.empty();
  }

  private void dropThoseThatFail(Trial trial, List<Change> passing)
      throws ReflectiveOperationException {
    for (Iterator<Change> each = passing.iterator(); each.hasNext() && stepsLeft > 0; ) {
      Change change = each.next();
      solution.choose(change.first(), change.second());
      if (!passes(solution, List.of(trial))) {
        each.remove();
      }
    }
  }

  private boolean passesAll(SwitchedSolution program) {
    boolean right = passes(program, inputs.small()) && passes(program, inputs.examples());
    for (int round = 0; right && round < inputs.randomRounds(); round++) {
      right = passes(program, inputs.random(round));
    }
    int usual = inputs.exercise().size();
    for (int shape = 0; right && shape < inputs.shapes(); shape++) {
      right = passes(program, List.of(inputs.shaped(shape, usual)));
    }
    // As in grading, a run need not finish on an input beyond the size that the limits are for.
    return right
        && (passes(program, inputs.large())
            || (program.wasStopped() && failed.getFirst().size() > usual));
  }

  private boolean passes(SwitchedSolution program, List<Trial> trials) {
    for (Trial trial : trials) {
      long before = Probe.stepsTaken();
      boolean right = program.isRight(trial, limitsFor(trial));
      stepsLeft -= Probe.stepsTaken() - before + STEPS_FOR_A_CALL;
      if (!right) {
        failed.remove(trial);
        failed.addFirst(trial);
        return false;
      }
    }
    return true;
  }

  /** Many edits never end, so a call gets what quadratic work needs, within the usual limits. */
  private RunLimits limitsFor(Trial trial) {
    long size = 0;
    for (int each : trial.sizes()) {
      size = Math.min(size + Math.max(0, each), limits.steps() / 10);
    }
    int megabytes = limits.memoryMegabytes();
    return new RunLimits(
        (int) Math.min(limits.steps(), 1_000 + 100 * size + 10 * size * size),
        (int) Math.min(limits.depth(), 100 + 16 * size),
        size > MAX_SMALL_SIZE ? megabytes : Math.min(megabytes, MAX_MEGABYTES_IF_SMALL),
        limits.seconds(),
        limits.trials());
  }
}
