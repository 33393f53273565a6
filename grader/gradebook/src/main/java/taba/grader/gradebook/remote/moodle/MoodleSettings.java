package taba.grader.gradebook.remote.moodle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.model.UsageException;

/**
 * The settings of a Moodle assignment.
 *
 * @param id the assignment's id, which is not the course module's id in its page's URL
 * @param module the course module as {@code core_course_get_course_module} gives it
 * @param fields the assignment as {@code mod_assign_get_assignments} gives it
 */
record MoodleSettings(long id, long course, JsonNode module, JsonNode fields) {
  /** A usage error if the assignment is not one that takes points. */
  static MoodleSettings fetch(MoodleApi api, long courseModule) {
    JsonNode module = api.read("core_course_get_course_module", "cmid", courseModule).path("cm");
    if (!module.path("modname").asText().equals("assign")) {
      throw new UsageException("That page of Moodle's is not an assignment.");
    }
    for (JsonNode area : module.path("advancedgrading")) {
      if (!area.path("method").asText("").isEmpty()) {
        throw new UsageException(
            RubricDetector.REFUSAL + ". Set its grading method to Simple direct grading.");
      }
    }
    long id = module.path("instance").asLong();
    long course = module.path("course").asLong();
    JsonNode courses =
        api.read(
            "mod_assign_get_assignments", "courseids[0]", course, "includenotenrolledcourses", 1);
    for (JsonNode fields : courses.path("courses").path(0).path("assignments")) {
      if (fields.path("id").asLong() == id) {
        if (fields.path("grade").asLong() <= 0) {
          throw new UsageException(
              "Moodle grades this assignment on a scale, or not at all. Set its grade type to"
                  + " Point.");
        }
        return new MoodleSettings(id, course, module, fields);
      }
    }
    throw new UsageException("Moodle does not show this assignment to the owner of the token.");
  }

  boolean has(String setting) {
    return fields.path(setting).asInt() != 0;
  }

  boolean showsGradingMethod() {
    return module.has("advancedgrading");
  }

  /** Moodle gives the module's own settings only to those who may edit them. */
  private boolean mayEdit() {
    return showsGradingMethod() || module.has("visible");
  }

  boolean teams() {
    return has("teamsubmission");
  }

  boolean workflow() {
    return has("markingworkflow");
  }

  boolean anonymous() {
    return has("blindmarking") && !has("revealidentities");
  }

  /** Whether grades stay out of the gradebook until identities are revealed. */
  boolean awaitsReveal() {
    return anonymous() && !(workflow() && has("markinganonymous"));
  }

  /** Whether saving a grade can open a new attempt. */
  boolean reopensOnGrading() {
    return Set.of("automatic", "untilpass").contains(fields.path("attemptreopenmethod").asText())
        && fields.path("maxattempts").asInt() != 1;
  }

  /** After one member's grade has opened a new attempt, the others' would miss the gradebook. */
  boolean gradesTeamsAsOne() {
    return teams() && reopensOnGrading();
  }

  RemoteAssignment summary() {
    List<String> notes = new ArrayList<>();
    if (awaitsReveal()) {
      notes.add("Marking is anonymous: grades reach the gradebook when you reveal identities.");
    }
    if (reopensOnGrading()) {
      notes.add("Moodle may open a new attempt when it gets a grade. That grade is then final.");
    }
    if (!hasFeedback("comments")) {
      notes.add("Feedback comments are off in the assignment's settings, so no comment is sent.");
    }
    if (!hasFeedback("file")) {
      notes.add("Feedback files are off in the assignment's settings, so no report is sent.");
    }
    if (!showsGradingMethod()) {
      notes.add(
          "Moodle does not tell this token whether there is a rubric. If a grade there or the first"
              + " save shows one, no grade is sent.");
    }
    return new RemoteAssignment(
        "Moodle",
        StringEscapeUtils.unescapeHtml4(fields.path("name").asText()),
        fields.path("grade").decimalValue(),
        anonymous(),
        has("gradepenalty"),
        /* takesExtraCredit= */ false,
        hasFeedback("comments"),
        hasFeedback("file"),
        /* replacesFeedback= */ true,
        // The web services would let any grader release, which Moodle's own pages do not.
        workflow() && !mayEdit()
            ? "Releasing needs mod/assign:releasegrades, which a non-editing teacher lacks; ask an"
                + " editing teacher."
            : null,
        notes);
  }

  private boolean hasFeedback(String plugin) {
    for (JsonNode config : fields.path("configs")) {
      if (config.path("subtype").asText().equals("assignfeedback")
          && config.path("plugin").asText().equals(plugin)
          && config.path("name").asText().equals("enabled")) {
        return config.path("value").asInt() != 0;
      }
    }
    return false;
  }
}
