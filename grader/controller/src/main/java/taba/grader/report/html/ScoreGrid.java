package taba.grader.report.html;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.BatchResults.ExerciseScore;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.model.Student;
import taba.grader.model.Verdict;
import taba.grader.support.Numbers;

/**
 * The overview's rows of students by exercises. They are nearly all of a large batch's page, so
 * they are written without a template and without the end tags that HTML makes optional.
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

  String row(SubmissionScore submission) {
    String link = link(submission.submission());
    StringBuilder out = new StringBuilder(256 + ids.size() * (link.length() + 64));
    out.append("<tr><th scope=row><a href=\"").append(link).append("\"><bdi>");
    out.append(HtmlEscaper.escape(submission.submission())).append("</bdi></a>");
    Student student = submission.student();
    if (student.name() != null && !submission.submission().contains(student.name())) {
      out.append(" <small><bdi>")
          .append(HtmlEscaper.escape(student.name()))
          .append("</bdi></small>");
    }
    out.append(submission.late() ? " <small class=late>late</small>" : "");
    out.append(submission.changes().isEmpty() ? "" : " <small>adjusted</small>");
    out.append("<td>").append(Numbers.plain(submission.score()));
    Map<String, ExerciseScore> exerciseScores = new HashMap<>(2 * ids.size());
    for (ExerciseScore score : submission.exercises()) {
      exerciseScores.put(score.id(), score);
    }
    for (int i = 0; i < ids.size(); i++) {
      ExerciseScore score = exerciseScores.get(ids.get(i));
      if (score == null) {
        out.append("<td>");
        continue;
      }
      out.append(openings.get(score.verdict())).append(link).append('#').append(fragments.get(i));
      if (score.mistake() != null) {
        out.append("\" title=\"").append(HtmlEscaper.escape(score.mistake().description()));
      }
      out.append("\">").append(Numbers.plain(score.score())).append("</a>");
    }
    return out.toString();
  }
}
