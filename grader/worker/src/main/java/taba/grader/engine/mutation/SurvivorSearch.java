package taba.grader.engine.mutation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.jqwik.api.sessions.JqwikSession;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.mutation.WiderInputs.FurtherInput;
import taba.grader.engine.mutation.WiderInputs.Validity;
import taba.grader.engine.probe.Probe;
import taba.grader.engine.trials.DryRun;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.TestInputs;
import taba.grader.engine.trials.Trial;
import taba.grader.engine.trials.TrialOutcome;
import taba.grader.model.GraderFault;
import taba.grader.model.RunLimits;
import taba.grader.model.SourceLocation;
import taba.grader.protocol.ExerciseReview.MissedMutant;
import taba.grader.protocol.ExerciseReview.SearchFindings;
import taba.grader.support.notation.ValuePrinter;
import taba.schema.Values;

/**
 * Looks for inputs on which a mutant that has passed the trials gives another answer than the
 * solution. Most such survivors do the same as the solution, and then none is found.
 */
public final class SurvivorSearch {
  private static final long MAX_STEPS = 12_000_000;

  /** Copying an input and comparing an answer count as this many steps for each element. */
  private static final int STEPS_FOR_AN_ELEMENT = 4;

  private static final int MAX_SHOWN = 3;

  private record Witness(Mutation mutation, Trial trial, TrialOutcome outcome, Validity validity) {}

  private final TestInputs inputs;
  private final SolutionInstance solution;
  private final Map<Mutation, SolutionInstance> survivors;
  private final RunLimits usual;
  private final Map<Mutation, Witness> witnesses = new LinkedHashMap<>();
  private long stepsLeft = MAX_STEPS;
  private int tried;
  private @Nullable String solutionFailure;

  /** Whether the exercise has shown a precondition that its {@code admits} does not state. */
  private boolean unstatedPrecondition;

  /** The programs may have lower limits than the usual ones, under which a stop is confirmed. */
  public SurvivorSearch(
      TestInputs inputs,
      SolutionInstance solution,
      Map<Mutation, SolutionInstance> survivors,
      RunLimits usual) {
    this.inputs = inputs;
    this.solution = solution;
    this.survivors = survivors;
    this.usual = usual;
  }

  public SearchFindings run(WiderInputs wider) {
    JqwikSession.run(
        () -> {
          Iterator<FurtherInput> further = wider.iterator();
          while (stepsLeft > 0 && further.hasNext()) {
            attempt(further.next());
          }
        });
    List<Witness> bySize = new ArrayList<>(witnesses.values());
    bySize.sort(Comparator.comparingInt(witness -> witness.trial.size()));
    List<MissedMutant> shown = new ArrayList<>();
    Set<SourceLocation> places = new HashSet<>();
    for (Witness witness : bySize) {
      if (shown.size() < MAX_SHOWN && places.add(place(witness.mutation))) {
        shown.add(describe(shrunk(witness)));
      }
    }
    return new SearchFindings(tried, witnesses.size(), shown, solutionFailure);
  }

  private void attempt(FurtherInput further) {
    Trial trial = withAnswer(further);
    if (trial == null) {
      return;
    }
    tried++;
    survivors.forEach(
        (mutation, mutant) -> {
          if (!witnesses.containsKey(mutation)) {
            TrialOutcome outcome = call(mutant, trial);
            if (outcome instanceof TrialOutcome.Stopped) {
              outcome = call(mutant.afresh(usual), trial);
            }
            if (!(outcome instanceof TrialOutcome.Right)) {
              witnesses.put(mutation, new Witness(mutation, trial, outcome, further.validity()));
            }
          }
        });
  }

  /** Null if the input has no right answer. No limit holds the answer key, so it is asked last. */
  private @Nullable Trial withAnswer(FurtherInput further) {
    if (further.validity() == Validity.PRESUMED && unstatedPrecondition) {
      return null;
    }
    Trial unchecked = inputs.unchecked(further.input().value());
    TrialOutcome outcome = call(solution, unchecked);
    if (outcome instanceof TrialOutcome.Thrown && further.validity() == Validity.GENERATED) {
      noteFailure(DryRun.failure(unchecked, outcome));
    }
    try {
      return outcome instanceof TrialOutcome.Right ? inputs.trial(further.input()) : null;
    } catch (GraderFault disagreement) {
      if (further.validity() == Validity.GENERATED) {
        noteFailure(disagreement.getMessage());
      } else if (further.validity() == Validity.PRESUMED) {
        // As with a binary search and a plain one, on a list that had to be sorted.
        unstatedPrecondition = true;
        witnesses.values().removeIf(witness -> witness.validity == Validity.PRESUMED);
      }
      return null;
    }
  }

  private void noteFailure(@Nullable String failure) {
    if (solutionFailure == null) {
      solutionFailure = failure;
    }
  }

  private TrialOutcome call(SolutionInstance program, Trial trial) {
    long before = Probe.stepsTaken();
    TrialOutcome outcome = program.call(trial);
    stepsLeft -= Probe.stepsTaken() - before + STEPS_FOR_AN_ELEMENT * elements(trial);
    return outcome;
  }

  private static long elements(Trial trial) {
    return trial.input().arguments().stream()
        .mapToLong(argument -> 1 + Values.size(argument).orElse(0))
        .sum();
  }

  private Witness shrunk(Witness witness) {
    Witness[] smallest = {witness};
    SolutionInstance mutant = Objects.requireNonNull(survivors.get(witness.mutation));
    try {
      if (!(witness.outcome instanceof TrialOutcome.Stopped)) {
        inputs.shrink(
            witness.trial,
            trial -> {
              TrialOutcome outcome = mutant.call(trial);
              boolean fails =
                  outcome instanceof TrialOutcome.Wrong || outcome instanceof TrialOutcome.Thrown;
              if (fails) {
                smallest[0] = new Witness(witness.mutation, trial, outcome, witness.validity);
              }
              return fails;
            });
      }
    } catch (GraderFault noAnswer) {
      // The smallest so far is shown.
    }
    return smallest[0];
  }

  private MissedMutant describe(Witness witness) {
    return new MissedMutant(
        place(witness.mutation),
        witness.mutation.change(),
        DryRun.typed(witness.trial),
        ValuePrinter.print(witness.trial.expected(), ValuePrinter.MAX_WIDTH),
        DryRun.words(witness.outcome));
  }

  private SourceLocation place(Mutation mutation) {
    return solution.program().outlines().stream()
        .filter(outline -> outline.name().equals(mutation.className()))
        .map(outline -> new SourceLocation(outline.file(), mutation.line()))
        .findFirst()
        .orElseThrow();
  }
}
