package taba.grader.engine.repair;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.trials.InstrumentedSubmission;
import taba.grader.engine.trials.SolutionInstance;
import taba.grader.engine.trials.SwitchedSolution;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Repair;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;

/** Finds the lines of one submission on which a small change makes a solution pass every trial. */
public final class SlipFinder {
  private static final int MAX_COST = 7;
  private static final int MAX_COST_IN_BRIEF = 2;
  private static final long MAX_STEPS = 4_000_000;
  private static final long MAX_STEPS_IN_BRIEF = 200_000;

  private final Map<String, byte[]> classes;
  private final Map<String, byte[]> given;
  private final Function<Map<String, byte[]>, InstrumentedSubmission> instrumenter;
  private final boolean thorough;

  /**
   * Both maps are by internal name.
   *
   * @param instrumenter does to edited classes just what it does to a student's own
   */
  public SlipFinder(
      Map<String, byte[]> classes,
      Map<String, byte[]> given,
      Function<Map<String, byte[]>, InstrumentedSubmission> instrumenter,
      Repair.Effort effort) {
    this.classes = classes;
    this.given = given;
    this.instrumenter = instrumenter;
    this.thorough = effort == Repair.Effort.THOROUGH;
  }

  /** Whether an input has failed, in a way that is worth this effort. */
  public boolean appliesTo(ExerciseResult result) {
    Problem problem = result.problem();
    return problem != null
        && problem.counterexample() != null
        && (thorough || result.verdict() == Verdict.WRONG);
  }

  /** The result with a repair and a hint about it, or as it is if none is found. */
  public ExerciseResult withRepair(
      ExerciseResult result, SolutionInstance used, TestInputs inputs) {
    Change change;
    try {
      change = search(used, inputs).orElse(null);
    } catch (ReflectiveOperationException | LinkageError | RuntimeException cannotBeEdited) {
      // As with bytecode that no Java compiler writes. A hint is not worth a student's score.
      return result;
    }
    if (change == null) {
      return result;
    }
    boolean hasOwnHint =
        result.mistake() == Mistake.IDENTITY_COMPARISON
            || result.mistake() == Mistake.LEFTOVER_STATE;
    return result.toBuilder()
        .repair(new Repair(change.place(), change.words()))
        .hint(hasOwnHint ? result.hint() : change.hint() + aboutTheTrace(result))
        .build();
  }

  /** The hint that is replaced has said so too. */
  private static String aboutTheTrace(ExerciseResult result) {
    Problem problem = result.problem();
    Problem.Counterexample failing = problem == null ? null : problem.counterexample();
    Trace trace = result.trace();
    return failing == null || trace == null || trace.input().equals(failing.input())
        ? ""
        : " It fails only on larger inputs, so the trace is of a small example that passes.";
  }

  private Optional<Change> search(SolutionInstance used, TestInputs inputs)
      throws ReflectiveOperationException {
    Set<String> loaded = new LinkedHashSet<>(List.of(used.outline().name()));
    used.loadedClasses().forEach(name -> loaded.add(name.replace('.', '/')));
    Map<String, String> files = new HashMap<>();
    for (ClassOutline outline : used.program().outlines()) {
      files.put(outline.name(), outline.file());
    }
    var program =
        new EditableProgram(classes, given, List.copyOf(loaded), inputs.method().getName());
    var schema =
        new MutantSchema(program, files, thorough ? MAX_COST : MAX_COST_IN_BRIEF, thorough ? 2 : 1);
    if (schema.edits.isEmpty()) {
      return Optional.empty();
    }
    Map<String, byte[]> all = new TreeMap<>(classes);
    all.putAll(schema.classes);
    String name = used.outline().binaryName();
    var solution = new SwitchedSolution(instrumenter.apply(all), name, inputs.answers());
    long steps = thorough ? MAX_STEPS : MAX_STEPS_IN_BRIEF;
    return new RepairSearch(inputs, used.limits(), solution, program.hasStaticFields, steps)
        .run(schema.edits, thorough);
  }
}
