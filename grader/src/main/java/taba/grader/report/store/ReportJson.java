package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import taba.grader.model.SubmissionReport;

/** A report as JSON. The schema is docs/report.schema.json. */
public final class ReportJson {
  private ReportJson() {}

  /** The text of the report's file. */
  public static String text(SubmissionReport report) {
    return new String(bytes(report), UTF_8);
  }

  static byte[] bytes(SubmissionReport report) {
    return JsonOut.bytes(report, ReportJson::write);
  }

  private static void write(JsonOut out, SubmissionReport report) throws IOException {
    out.number(SchemaVersion.FIELD, SchemaVersion.CURRENT);
    out.text("submission", report.submission());
    out.object("student", report.student(), StudentJson::write);
    out.text("sha256", report.sha256());
    out.text("title", report.title());
    out.number("seed", report.seed());
    out.text("graderVersion", report.graderVersion());
    out.number("score", report.score());
    out.number("maxScore", report.maxScore());
    out.texts("notes", report.notes());
    out.objects("exercises", report.exercises(), ExerciseWriter::write);
  }

  static SubmissionReport read(JsonIn in) {
    return new SubmissionReport(
        in.text("submission"),
        StudentJson.read(in.object("student")),
        in.text("sha256"),
        in.text("title"),
        in.whole("seed"),
        in.text("graderVersion"),
        in.number("score"),
        in.number("maxScore"),
        in.texts("notes"),
        in.objects("exercises", ExerciseReader::read));
  }
}
