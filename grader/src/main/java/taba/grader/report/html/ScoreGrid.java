package taba.grader.report.html;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.model.Verdict;

/**
 * The rows of students by exercises. They are nearly all of a large class's page, so they are
 * written without a template and without the end tags that HTML makes optional.
 */
final class ScoreGrid {
  private final List<String> ids;
  private final List<String> fragments;
  private final Map<Verdict, String> openings = new EnumMap<>(Verdict.class);

  ScoreGrid(List<String> ids) {
    this.ids = ids;
    this.fragments = ids.stream().map(HtmlEscaper::urlPart).toList();
    for (Verdict verdict : Verdict.values()) {
      openings.put(verdict, "<td class=" + verdict.id() + "><a href=\"");
    }
  }

  static String link(String submission) {
    return "reports/" + HtmlEscaper.urlPart(submission) + ".html";
  }

  String row(SubmissionScore standing) {
    String link = link(standing.submission());
    StringBuilder out = new StringBuilder(256 + ids.size() * (link.length() + 64));
    out.append("<tr><th scope=row><a href=\"").append(link).append("\"><bdi>");
    out.append(HtmlEscaper.escape(standing.submission())).append("</bdi></a>");
    Student student = standing.student();
    if (student.name() != null && !standing.submission().contains(student.name())) {
      out.append(" <small><bdi>")
          .append(HtmlEscaper.escape(student.name()))
          .append("</bdi></small>");
    }
    out.append(student.late() ? " <small class=late>late</small>" : "");
    out.append("<td>").append(HtmlEscaper.points(standing.score()));
    Map<String, ExerciseScore> marks = new HashMap<>(2 * ids.size());
    for (ExerciseScore mark : standing.exercises()) {
      marks.put(mark.id(), mark);
    }
    for (int i = 0; i < ids.size(); i++) {
      ExerciseScore mark = marks.get(ids.get(i));
      if (mark == null) {
        out.append("<td>");
        continue;
      }
      out.append(openings.get(mark.verdict())).append(link).append('#').append(fragments.get(i));
      if (mark.mistake() != null) {
        out.append("\" title=\"").append(HtmlEscaper.escape(mark.mistake().description()));
      }
      out.append("\">").append(HtmlEscaper.points(mark.score())).append("</a>");
    }
    return out.toString();
  }
}
