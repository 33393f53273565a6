package taba.grader.gradebook.remote.moodle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.GradeState;
import taba.grader.gradebook.remote.GradeState.Flag;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.SubmittedWork;

/** Reads one student's grade and feedback, from the assignment and from the gradebook. */
final class MoodleGradeReader {
  static final String RELEASED = "released";

  private final MoodleApi api;
  private final MoodleSettings settings;
  private final RubricDetector rubric;

  MoodleGradeReader(MoodleApi api, MoodleSettings settings, RubricDetector rubric) {
    this.rubric = rubric;
    this.api = api;
    this.settings = settings;
  }

  GradeState read(Participant participant) {
    String user = participant.userId();
    JsonNode status =
        api.read("mod_assign_get_submission_status", "assignid", settings.id(), "userid", user);
    JsonNode last = status.path("lastattempt");
    JsonNode submission = last.path(settings.teams() ? "teamsubmission" : "submission");
    SubmittedWork work = participant.work();
    int attempt = work == null ? submission.path("attemptnumber").asInt() : work.attempt();
    String state = settings.workflow() ? last.path("gradingstatus").asText() : "";
    boolean unreleased = settings.workflow() && !state.equals(RELEASED);

    JsonNode record = status.path("feedback").path("grade");
    RemoteFeedback feedback = MoodlePlugins.feedback(status.path("feedback").path("plugins"));
    if (submission.path("attemptnumber").asInt() != attempt) {
      JsonNode earlier = find(status.path("previousattempts"), "attemptnumber", "" + attempt);
      record = earlier.path("grade");
      feedback = MoodlePlugins.feedback(earlier.path("feedbackplugins"));
    } else if (record.isMissingNode() && (unreleased || settings.awaitsReveal())) {
      record = find(api.list("mod_assign_get_grades", settings.id(), "grades"), "userid", user);
      // Until a grade is released, Moodle's web services hide its feedback even from a teacher.
      feedback = unreleased && wasSaved(record, submission) ? null : feedback;
    }
    BigDecimal grade = points(record.path("grade"));

    JsonNode item = gradebookItem(user);
    BigDecimal shown = points(item.path("graderaw"));
    boolean dueInGradebook = grade != null && !unreleased && !settings.awaitsReveal();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (unreleased) {
      flags.add(Flag.UNRELEASED);
    }
    if (unreleased && shown != null) {
      flags.add(Flag.SAVING_HIDES);
    }
    if (dueInGradebook && item.path("graderaw").isNull() && !isTrue(item, "gradeishidden")) {
      flags.add(Flag.STALE);
    }
    if (grade != null
        && record.path("timemodified").asLong() < submission.path("timemodified").asLong()) {
      flags.add(Flag.PREDATES_WORK);
    }
    rubric.observeDisplay(status.path("feedback").path("gradefordisplay").asText(""));
    if (grade != null && rubric.isUndecided()) {
      flags.add(Flag.SAVING_MAY_ERASE);
    }
    return new GradeState(
        MoodlePlugins.version(submission),
        attempt,
        grade,
        flags,
        feedback,
        record.path("timemodified").asText() + "/" + record.path("grader").asText(),
        state,
        rubric.isFound() ? RubricDetector.REFUSAL : lock(item),
        dueInGradebook && shown != null && shown.compareTo(grade) != 0 ? shown : null,
        earlierGrade(status, attempt));
  }

  /** Moodle lists the latest attempt first. */
  private static @Nullable BigDecimal earlierGrade(JsonNode status, int attempt) {
    for (JsonNode earlier : status.path("previousattempts")) {
      BigDecimal grade = points(earlier.path("grade").path("grade"));
      if (grade != null && earlier.path("attemptnumber").asInt() < attempt) {
        return grade;
      }
    }
    return null;
  }

  /** Opening a grading page makes an empty record, which is dated like the submission. */
  private static boolean wasSaved(JsonNode record, JsonNode submission) {
    long modified = record.path("timemodified").asLong();
    return !record.isMissingNode()
        && (points(record.path("grade")) != null
            || record.path("grader").asLong() > 0
            || (modified >= record.path("timecreated").asLong()
                && modified != submission.path("timemodified").asLong()));
  }

  /** Missing if the owner of the token may grade but may not see the gradebook. */
  private JsonNode gradebookItem(String user) {
    JsonNode report =
        api.readIfShown(
            "gradereport_user_get_grade_items", "courseid", settings.course(), "userid", user);
    for (JsonNode item : find(report.path("usergrades"), "userid", user).path("gradeitems")) {
      if (item.path("itemmodule").asText().equals("assign")
          && item.path("iteminstance").asLong() == settings.id()
          && item.path("itemnumber").asInt() == 0) {
        return item;
      }
    }
    return MissingNode.getInstance();
  }

  private static @Nullable String lock(JsonNode item) {
    if (isTrue(item, "gradeisoverridden")) {
      return "the grade is overridden in the gradebook";
    }
    return isTrue(item, "gradeislocked") || isTrue(item, "locked")
        ? "the grade is locked in the gradebook"
        : null;
  }

  private static boolean isTrue(JsonNode item, String field) {
    return item.path(field).asBoolean();
  }

  /** Moodle writes "no grade" as null, as empty text or as -1. */
  private static @Nullable BigDecimal points(JsonNode value) {
    String text = value.asText("");
    return text.matches("\\d+(\\.\\d+)?([eE][+-]?\\d+)?") ? new BigDecimal(text) : null;
  }

  private static JsonNode find(JsonNode records, String field, String value) {
    for (JsonNode record : records) {
      if (record.path(field).asText().equals(value)) {
        return record;
      }
    }
    return MissingNode.getInstance();
  }
}
