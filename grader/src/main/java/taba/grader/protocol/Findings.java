package taba.grader.protocol;

import java.io.IOException;
import taba.grader.model.CallsAtSize;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Mistake;
import taba.grader.model.Problem;
import taba.grader.model.Problem.Counterexample;
import taba.grader.model.SourceLocation;
import taba.grader.model.Trace;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.spi.Rule;
import taba.spi.Style;

/** The wire form of a finding. Each reader takes the parts in the order of its writer. */
final class Findings {
  private Findings() {}

  static void write(Out out, ExerciseResult finding) throws IOException {
    out.text(finding.id());
    out.constant(finding.verdict());
    out.optional(finding.solution(), Out::text);
    out.texts(finding.passedOver());
    out.optional(finding.style(), Out::constant);
    out.optional(finding.mistake(), Out::constant);
    out.list(finding.violations(), Findings::writeViolation);
    out.optional(finding.problem(), Findings::writeProblem);
    out.optional(finding.hint(), Out::text);
    out.optional(finding.note(), Out::text);
    out.text(finding.printed());
    out.optional(finding.trace(), Findings::writeTrace);
    out.list(finding.growth(), Findings::writeGrowth);
  }

  static ExerciseResult read(In in) throws IOException {
    return ExerciseResult.builder(in.text(), Verdict.valueOf(in.text()))
        .solution(in.optional(In::text))
        .passedOver(in.texts())
        .style(in.optional(from -> Style.valueOf(from.text())))
        .mistake(in.optional(from -> Mistake.valueOf(from.text())))
        .violations(in.list(Findings::readViolation))
        .problem(in.optional(Findings::readProblem))
        .hint(in.optional(In::text))
        .note(in.optional(In::text))
        .printed(in.text())
        .trace(in.optional(Findings::readTrace))
        .growth(in.list(Findings::readGrowth))
        .build();
  }

  private static void writeViolation(Out out, Violation violation) throws IOException {
    out.constant(violation.rule());
    out.text(violation.message());
    out.list(violation.places(), Findings::writePlace);
  }

  private static Violation readViolation(In in) throws IOException {
    return new Violation(Rule.valueOf(in.text()), in.text(), in.list(Findings::readPlace));
  }

  private static void writePlace(Out out, SourceLocation place) throws IOException {
    out.text(place.file());
    out.number(place.line());
  }

  private static SourceLocation readPlace(In in) throws IOException {
    return new SourceLocation(in.text(), in.integer());
  }

  private static void writeProblem(Out out, Problem problem) throws IOException {
    out.text(problem.message());
    out.list(problem.places(), Findings::writePlace);
    out.optional(
        problem.counterexample(),
        (to, example) -> {
          to.texts(example.input());
          to.text(example.expected());
          to.text(example.actual());
        });
  }

  private static Problem readProblem(In in) throws IOException {
    return new Problem(
        in.text(),
        in.list(Findings::readPlace),
        in.optional(from -> new Counterexample(from.texts(), from.text(), from.text())));
  }

  private static void writeGrowth(Out out, CallsAtSize growth) throws IOException {
    out.number(growth.size());
    out.number(growth.calls());
    out.number(growth.budget());
    out.optional(growth.reference(), Out::number);
  }

  private static CallsAtSize readGrowth(In in) throws IOException {
    return new CallsAtSize(in.integer(), in.number(), in.number(), in.optional(In::number));
  }

  static void writeTrace(Out out, Trace trace) throws IOException {
    out.texts(trace.input());
    out.texts(trace.lines());
    out.number(trace.lanes().size());
    for (Trace.Lane lane : trace.lanes()) {
      out.text(lane.name());
      out.texts(lane.labels());
      out.text(lane.last());
    }
    out.number(trace.moves().size());
    for (Trace.Move move : trace.moves()) {
      out.number(move.time());
      out.constant(move.kind());
      out.number(move.lane());
      out.number(move.track());
      out.number(move.position());
    }
  }

  static Trace readTrace(In in) throws IOException {
    return new Trace(
        in.texts(),
        in.texts(),
        in.list(from -> new Trace.Lane(from.text(), from.texts(), from.text())),
        in.list(Findings::readMove));
  }

  private static Trace.Move readMove(In in) throws IOException {
    return new Trace.Move(
        in.integer(), Trace.Kind.valueOf(in.text()), in.integer(), in.integer(), in.integer());
  }
}
