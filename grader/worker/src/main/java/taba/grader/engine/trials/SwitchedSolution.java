package taba.grader.engine.trials;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.Answers;
import taba.grader.engine.probe.Probe;
import taba.grader.model.RunLimits;

/**
 * A solution with many edits, of which static fields choose one or two. It is instrumented and run
 * as a {@link SolutionInstance} is, but a failure is not described, since nearly every edit fails.
 */
public final class SwitchedSolution {
  /** The internal name of the class that the program must have for those fields. */
  public static final String SWITCH = "taba/grader/engine/repair/EditSwitch";

  /** Its int fields, each of which holds the number of an edit or {@link #NONE}. */
  public static final List<String> CHOSEN = List.of("first", "second");

  public static final int NONE = -1;

  private final InstrumentedSubmission program;
  private final String name;
  private final Answers answers;
  private final Field first;
  private final Field second;
  private final Constructor<?> constructor;
  private @Nullable Object solution;
  private boolean stopped;

  /** Loading and linking run none of the program's code. */
  public SwitchedSolution(InstrumentedSubmission program, String name, Answers answers)
      throws ReflectiveOperationException {
    this.program = program;
    this.name = name;
    this.answers = answers;
    ClassLoader loader = program.freshLoader();
    Class<?> choices = Class.forName(SWITCH.replace('/', '.'), false, loader);
    this.first = choices.getField(CHOSEN.get(0));
    this.second = choices.getField(CHOSEN.get(1));
    this.constructor = Class.forName(name, false, loader).getDeclaredConstructor();
    constructor.setAccessible(true);
  }

  /** The same with none of the static state that other edits have left. */
  public SwitchedSolution afresh() throws ReflectiveOperationException {
    return new SwitchedSolution(program, name, answers);
  }

  /** The calls that follow go to a new object with these edits. */
  public void choose(int one, int other) throws ReflectiveOperationException {
    first.setInt(null, one);
    second.setInt(null, other);
    solution = null;
  }

  public boolean isRight(Trial trial, RunLimits limits) {
    @Nullable Object[] arguments = trial.arguments();
    boolean right = false;
    Throwable thrown = null;
    Probe.begin(limits, null);
    try {
      if (solution == null) {
        solution = constructor.newInstance();
      }
      Object answer = answers.of(arguments, answers.method().invoke(solution, arguments));
      right = answers.isRight(trial.expected(), answer);
    } catch (InvocationTargetException e) {
      thrown = e.getCause();
    } catch (Throwable e) {
      thrown = e;
    }
    stopped = Probe.end(thrown) != null;
    return right && !stopped;
  }

  /** Whether the last call ran past a limit or reached something forbidden. */
  public boolean wasStopped() {
    return stopped;
  }
}
