package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.Map;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.Fault;
import taba.grader.model.BatchResults.SubmissionScore;

/** {@code scores.json}. The schema is docs/report.schema.json. */
final class ScoresJson {
  private ScoresJson() {}

  static void write(JsonOut out, BatchResults results) throws IOException {
    out.number(SchemaVersion.FIELD, SchemaVersion.CURRENT);
    out.text("title", results.title());
    out.number("seed", results.seed());
    out.texts("notes", results.notes());
    out.objects("faults", results.faults(), ScoresJson::writeFault);
    out.objects("submissions", results.standings(), ScoresJson::writeStanding);
  }

  static BatchResults read(JsonParser parser) throws IOException {
    ScoreInterner marks = new ScoreInterner();
    JsonIn in = JsonIn.read(parser, Map.of("submissions", row -> marks.shared(readStanding(row))));
    return new BatchResults(
        in.text("title"),
        in.whole("seed"),
        in.list("submissions", SubmissionScore.class),
        in.objects("faults", ScoresJson::readFault),
        in.texts("notes"));
  }

  static void writeStanding(JsonOut out, SubmissionScore standing) throws IOException {
    out.text("submission", standing.submission());
    out.object("student", standing.student(), StudentJson::write);
    out.number("score", standing.score());
    out.number("maxScore", standing.maxScore());
    out.texts("notes", standing.notes());
    out.objects("exercises", standing.exercises(), ScoresJson::writeMark);
  }

  static SubmissionScore readStanding(JsonIn in) {
    return new SubmissionScore(
        in.text("submission"),
        StudentJson.read(in.object("student")),
        in.number("score"),
        in.number("maxScore"),
        in.texts("notes"),
        in.objects("exercises", ScoresJson::readMark));
  }

  private static void writeMark(JsonOut out, ExerciseScore mark) throws IOException {
    out.text("id", mark.id());
    out.text("verdict", mark.verdict().id());
    out.number("score", mark.score());
    out.number("maxScore", mark.maxScore());
    out.text("mistake", mark.mistake() == null ? null : mark.mistake().id());
  }

  private static ExerciseScore readMark(JsonIn in) {
    return new ExerciseScore(
        in.text("id"),
        ExerciseReader.verdict(in),
        in.number("score"),
        in.number("maxScore"),
        ExerciseReader.mistake(in));
  }

  private static void writeFault(JsonOut out, Fault fault) throws IOException {
    out.text("submission", fault.submission());
    out.object("student", fault.student(), StudentJson::write);
    out.text("message", fault.message());
  }

  private static Fault readFault(JsonIn in) {
    return new Fault(
        in.text("submission"), StudentJson.read(in.object("student")), in.text("message"));
  }
}
