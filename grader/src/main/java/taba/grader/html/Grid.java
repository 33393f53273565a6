package taba.grader.html;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.ClassResults.Mark;
import taba.grader.model.ClassResults.Standing;
import taba.grader.model.Student;
import taba.grader.model.Verdict;

/**
 * The rows of students by exercises. They are nearly all of a large class's page, so they are
 * written without a template and without the end tags that HTML makes optional.
 */
final class Grid {
  private final List<String> ids;
  private final List<String> fragments;
  private final Map<Verdict, String> openings = new EnumMap<>(Verdict.class);

  Grid(List<String> ids) {
    this.ids = ids;
    this.fragments = ids.stream().map(Text::urlPart).toList();
    for (Verdict verdict : Verdict.values()) {
      openings.put(verdict, "<td class=" + verdict.id() + "><a href=\"");
    }
  }

  static String link(String submission) {
    return "reports/" + Text.urlPart(submission) + ".html";
  }

  String row(Standing standing) {
    String link = link(standing.submission());
    StringBuilder out = new StringBuilder(256 + ids.size() * (link.length() + 64));
    out.append("<tr><th scope=row><a href=\"").append(link).append("\"><bdi>");
    out.append(Text.escape(standing.submission())).append("</bdi></a>");
    Student student = standing.student();
    if (student.name() != null && !standing.submission().contains(student.name())) {
      out.append(" <small><bdi>").append(Text.escape(student.name())).append("</bdi></small>");
    }
    out.append(student.late() ? " <small class=late>late</small>" : "");
    out.append("<td>").append(Text.points(standing.score()));
    Map<String, Mark> marks = new HashMap<>(2 * ids.size());
    for (Mark mark : standing.exercises()) {
      marks.put(mark.id(), mark);
    }
    for (int i = 0; i < ids.size(); i++) {
      Mark mark = marks.get(ids.get(i));
      if (mark == null) {
        out.append("<td>");
        continue;
      }
      out.append(openings.get(mark.verdict())).append(link).append('#').append(fragments.get(i));
      if (mark.mistake() != null) {
        out.append("\" title=\"").append(Text.escape(mark.mistake().description()));
      }
      out.append("\">").append(Text.points(mark.score())).append("</a>");
    }
    return out.toString();
  }
}
