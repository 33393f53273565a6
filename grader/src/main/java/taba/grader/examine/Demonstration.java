package taba.grader.examine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import taba.grader.instrument.ClassOutline;
import taba.grader.model.Finding;
import taba.grader.model.Limits;
import taba.grader.model.Problem;
import taba.grader.model.Tally;
import taba.grader.model.Trace;
import taba.grader.model.UsageException;
import taba.grader.recording.Recording;
import taba.grader.rules.Timeline;
import taba.grader.trace.InputReader;
import taba.grader.trace.Traces;
import taba.grader.trials.Exam;
import taba.grader.trials.Printing;
import taba.grader.trials.Program;
import taba.grader.trials.Subject;
import taba.grader.trials.Trial;
import taba.spi.Formula;

/** Runs a solution to show what it does: a trace, or its exact calls. */
public final class Demonstration {
  private static final int LINES = 200;

  private final Finding finding;
  private final Exam exam;
  private final Program program;
  private final Optional<ClassOutline> solution;
  private final Limits limits;
  private final Watch watch;

  Demonstration(
      Finding finding,
      Exam exam,
      Program program,
      Optional<ClassOutline> solution,
      Limits limits,
      Watch watch) {
    this.finding = finding;
    this.exam = exam;
    this.program = program;
    this.solution = solution;
    this.limits = limits;
    this.watch = watch;
  }

  /** On the typed input or, if there is none, on the input that the report shows. */
  public Trace trace(List<String> typed) {
    Trace trace = finding.trace();
    if (!typed.isEmpty()) {
      Trial trial = Trial.unchecked(InputReader.read(typed, exam.method()));
      trace = Showing.of(subject(), trial, exam, Printing.capture(), LINES).trace();
    }
    if (trace == null) {
      throw nothingToRun();
    }
    return trace;
  }

  public List<Tally> tally(Formula claim) {
    List<Trial> trials = new ArrayList<>(exam.examples());
    trials.addAll(exam.small());
    for (int shape = 0; shape < exam.shapes(); shape++) {
      trials.add(exam.shaped(shape, exam.exercise().size()));
    }
    Subject subject = subject();
    List<Tally> tallies = new ArrayList<>();
    for (Trial trial : trials) {
      Recording recording = subject.measure(trial).recording();
      if (recording == null) {
        throw nothingToRun();
      }
      tallies.add(
          new Tally(
              String.join(", ", Traces.typed(trial.input())),
              trial.input().sizes(),
              Timeline.exact(recording).calls(),
              claim.at(trial.input()),
              trial.hasNoAnswer() || Boolean.FALSE.equals(trial.expected())));
    }
    return tallies;
  }

  private Subject subject() {
    ClassOutline outline = solution.orElseThrow(this::nothingToRun);
    if (watch.start("demonstrating", limits.seconds()) != null) {
      throw new UsageException("On this input the solution runs out of time or memory.");
    }
    return new Subject(program, outline, exam.method(), limits);
  }

  private UsageException nothingToRun() {
    Problem problem = finding.problem();
    String why = problem == null ? "The submission does not attempt it." : problem.message();
    return new UsageException("There is no solution to " + finding.id() + " that can run. " + why);
  }
}
