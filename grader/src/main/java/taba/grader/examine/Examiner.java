package taba.grader.examine;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.catalog.Catalog;
import taba.grader.catalog.ClassFiles;
import taba.grader.model.Assignment;
import taba.grader.model.Code;
import taba.grader.model.Limits;
import taba.grader.trials.Exam;
import taba.grader.trials.InstrumentedApi;
import taba.grader.trials.Program;
import taba.grader.trials.Subject;
import taba.spi.Exercise;
import taba.spi.Style;

/**
 * What a worker keeps from one submission to the next: the exercises, and nothing of a student's.
 */
public final class Examiner {
  private final InstrumentedApi api;
  private final Assignment assignment;
  private final Catalog catalog;
  private final SortedMap<String, byte[]> visible;
  private final Map<String, Paper> papers = new HashMap<>();

  public Examiner(InstrumentedApi api, Assignment assignment) {
    this.api = api;
    this.assignment = assignment;
    this.catalog = Catalog.load(assignment.exerciseJars());
    this.visible = ClassFiles.visible(catalog.exercises());
  }

  /** Compiles what needs compiling. */
  public Sitting admit(Code code, Watch watch) {
    return new Sitting(this, code, watch);
  }

  Limits limits() {
    return assignment.limits();
  }

  Exercise<?> exercise(String id) {
    return catalog.get(id);
  }

  SortedMap<String, byte[]> visible() {
    return visible;
  }

  Program program(Map<String, byte[]> classes) {
    return new Program(classes, api, visible.keySet(), catalog.loader());
  }

  /** The trials are made when the first student attempts the exercise. */
  Paper paper(Exercise<?> exercise, Watch watch) {
    Paper paper = papers.get(exercise.id());
    if (paper == null) {
      watch.startOwn();
      Class<?> model = catalog.modelSolution(exercise).orElse(null);
      Exam exam = new Exam(exercise, model, assignment.seed(), limits().trials());
      paper = new Paper(exam, required(exercise), model == null ? null : subject(model, exam));
      papers.put(exercise.id(), paper);
    }
    return paper;
  }

  private Subject subject(Class<?> model, Exam exam) {
    Program program = program(ClassFiles.of(model, exam.exercise()).classes());
    var outline =
        program.outlines().stream()
            .filter(found -> found.binaryName().equals(model.getName()))
            .findFirst()
            .orElseThrow();
    return new Subject(program, outline, exam.method(), limits());
  }

  private @Nullable Style required(Exercise<?> exercise) {
    for (Assignment.Task task : assignment.tasks()) {
      if (task.id().equals(exercise.id())) {
        return task.style();
      }
    }
    return null;
  }
}
