package taba.grader.engine.review;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.ExerciseResult.Evidence;
import taba.grader.model.Problem;
import taba.grader.outline.MethodFingerprinter;
import taba.grader.outline.ReachableMethods;
import taba.grader.outline.ReachableMethods.MethodCode;

/** Gives the evidence on each solution of one submission. It runs no student code. */
public final class EvidenceCollector {
  private final Function<String, byte @Nullable []> files;
  private final ReachableMethods program;

  /** The files are by internal name, and null for a class that is not the student's. */
  public EvidenceCollector(Function<String, byte @Nullable []> files) {
    this.files = files;
    this.program = new ReachableMethods(files);
  }

  /** The solution is named by internal name. */
  public Evidence of(String solution, TestInputs inputs, @Nullable AcceptedSolution accepted) {
    Method method = inputs.method();
    List<MethodCode> methods = program.of(solution, method);
    List<Problem> unusual =
        accepted == null
            ? List.of()
            : new UnusualFeatures(inputs, accepted)
                .of(methods, () -> with(accepted.slice().get()).of(solution, method));
    return new Evidence(MethodFingerprinter.of(program, methods), unusual);
  }

  private ReachableMethods with(Map<String, byte[]> changed) {
    return new ReachableMethods(
        name -> changed.containsKey(name) ? changed.get(name) : files.apply(name));
  }
}
