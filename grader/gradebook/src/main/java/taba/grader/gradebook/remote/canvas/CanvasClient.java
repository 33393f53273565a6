package taba.grader.gradebook.remote.canvas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import taba.grader.gradebook.remote.GradeState;
import taba.grader.gradebook.remote.GradeState.Flag;
import taba.grader.gradebook.remote.GradeUpdate;
import taba.grader.gradebook.remote.LmsClient;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.RemoteFeedback;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.SubmittedWork;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.gradebook.remote.http.LmsHttp;
import taba.grader.gradebook.remote.http.LmsRequest;
import taba.grader.model.UsageException;

/** One assignment in Canvas, reached through its REST API. */
public final class CanvasClient implements LmsClient {
  private static final String POST_GRADES =
      """
      mutation($assignment: ID!, $students: [ID!]) {
        postAssignmentGrades(input: {assignmentId: $assignment, onlyStudentIds: $students}) {
          progress { _id }
          errors { message }
        }
      }""";
  private static final String CLOSED = "in_closed_grading_period";

  private final CanvasApi api;
  private final String path;
  private final JsonNode assignment;
  private final String teacher;
  private final boolean deductsForLateness;

  /** Each student's grading period, by user id. Fetched only if someone's is closed. */
  private final JsonNode gradingPeriods;

  /** Reads the assignment's settings; a usage error if it is not one that takes points. */
  public CanvasClient(LmsHttp http, String site, String course, String id) {
    api = new CanvasApi(http, site);
    path = "/api/v1/courses/" + course + "/assignments/" + id;
    // Otherwise a teacher is given the most lenient override's due date as the assignment's.
    assignment = api.get(path + "?override_assignment_dates=false");
    checkSettings();
    teacher = api.get("/api/v1/users/self").path("id").asText();
    deductsForLateness =
        api.getIfPresent("/api/v1/courses/" + course + "/late_policy")
            .path("late_policy")
            .path("late_submission_deduction_enabled")
            .asBoolean();
    gradingPeriods =
        assignment.path(CLOSED).asBoolean()
            ? api.getIfPresent(
                    "/api/v1/courses/" + course + "/effective_due_dates?assignment_ids%5B%5D=" + id)
                .path(id)
            : MissingNode.getInstance();
  }

  private void checkSettings() {
    if (Set.of("pass_fail", "not_graded").contains(assignment.path("grading_type").asText())
        || assignment.path("points_possible").decimalValue().signum() <= 0) {
      throw new UsageException(
          "This assignment has no points in Canvas. Give it points, and display its grade as"
              + " points.");
    }
    if (assignment.path("moderated_grading").asBoolean()) {
      throw new UsageException(
          "This assignment has moderated grading, and taba does not give provisional grades.");
    }
    if (!assignment.path("published").asBoolean(true)) {
      throw new UsageException(
          "This assignment is not published, so Canvas takes no grades for it.");
    }
  }

  @Override
  public RemoteAssignment assignment() {
    boolean anonymous = assignment.path("anonymize_students").asBoolean();
    return new RemoteAssignment(
        "Canvas",
        assignment.path("name").asText(),
        assignment.path("points_possible").decimalValue(),
        anonymous,
        deductsForLateness,
        /* takesExtraCredit= */ true,
        /* takesComments= */ true,
        /* takesFiles= */ true,
        /* replacesFeedback= */ false,
        anonymous
            ? "Posting ends anonymous grading for the whole assignment, so do it in Canvas."
            : null,
        List.of());
  }

  @Override
  public List<Participant> participants(boolean exactDueDates) {
    return new CanvasParticipants(api, assignment).fetch(path);
  }

  @Override
  public List<SubmittedWork> earlierAttempts(Participant participant) {
    JsonNode submission = api.get(pathOf(participant) + "?include%5B%5D=submission_history");
    return CanvasParticipants.earlierAttempts(
        submission.path("submission_history"), participant.requireWork());
  }

  @Override
  public void download(RemoteFile file, Path target) {
    api.download(file, target);
  }

  @Override
  public GradeState read(Participant participant) {
    JsonNode submission = api.get(pathOf(participant) + "?include%5B%5D=submission_comments");
    JsonNode own = MissingNode.getInstance();
    for (JsonNode comment : submission.path("submission_comments")) {
      // A student can write a comment that looks like taba's.
      if (comment.path("author_id").asText().equals(teacher)
          && comment.path("comment").asText().startsWith(RemoteFeedback.COMMENT_START)
          && comment.path("id").asLong() > own.path("id").asLong()) {
        own = comment;
      }
    }
    JsonNode score = submission.path(submission.has("entered_score") ? "entered_score" : "score");
    // Canvas renames a file whose name is taken, so the name says nothing.
    List<RemoteFile> files =
        CanvasParticipants.files(own).stream()
            .map(f -> new RemoteFile(RemoteFeedback.REPORT_NAME, f.size(), f.version(), f.url()))
            .toList();
    return new GradeState(
        CanvasParticipants.version(submission),
        0,
        score.isNumber() ? score.decimalValue() : null,
        flags(submission, score.isNumber()),
        new RemoteFeedback(own.path("comment").asText(""), files),
        own.path("id").asText(),
        "",
        isClosed(participant) ? "the grading period is closed" : null,
        null,
        null);
  }

  private boolean isClosed(Participant participant) {
    return gradingPeriods
        .path(participant.userId())
        .path(CLOSED)
        .asBoolean(assignment.path(CLOSED).asBoolean());
  }

  private Set<Flag> flags(JsonNode submission, boolean graded) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (submission.path("excused").asBoolean()) {
      flags.add(Flag.EXCUSED);
    }
    if (graded && submission.path("grader_id").isNull()) {
      flags.add(Flag.AUTOMATIC);
    }
    if (graded && !submission.path("grade_matches_current_submission").asBoolean(true)) {
      flags.add(Flag.STALE);
      flags.add(Flag.PREDATES_WORK);
    }
    if (!submission.hasNonNull("posted_at") && assignment.path("post_manually").asBoolean()) {
      flags.add(Flag.UNRELEASED);
    }
    return flags;
  }

  /** One request a student, since a bulk update runs later and does not say who was refused. */
  @Override
  public void send(List<GradeUpdate> updates) {
    for (GradeUpdate update : updates) {
      String submission = pathOf(update.participant());
      LmsRequest request =
          LmsRequest.put(api.url(submission))
              .field("submission[posted_grade]", update.grade().toPlainString())
              .field("prefer_points_over_scheme", true);
      String comment = update.comment();
      String report = update.report();
      if (comment != null && report != null) {
        request
            .field("comment[text_comment]", comment)
            .field("comment[attempt]", update.participant().requireWork().attempt())
            .field("comment[file_ids][]", api.uploadReport(submission + "/comments/files", report));
      }
      api.call(request);
    }
  }

  /** Canvas posts in the background, so this waits until it has, or until the retries are used. */
  @Override
  public void release(List<Participant> participants) {
    ObjectNode body = JsonNodeFactory.instance.objectNode().put("query", POST_GRADES);
    ArrayNode students =
        body.putObject("variables")
            .put("assignment", assignment.path("id").asText())
            .putArray("students");
    participants.forEach(participant -> students.add(participant.userId()));
    JsonNode progress =
        api.call(LmsRequest.post(api.url("/api/graphql")).repeatable().json(body))
            .at("/data/postAssignmentGrades/progress/_id");
    if (!progress.asText().matches("\\d+")) {
      throw LmsException.refused("Canvas did not start to post the grades.");
    }
    for (int retry = 0; retry <= api.retries().maxRetries(); retry++) {
      api.retries().pause(retry);
      String state =
          api.get("/api/v1/progress/" + progress.asText()).path("workflow_state").asText();
      if (state.equals("completed") || state.equals("failed")) {
        return;
      }
    }
  }

  private String pathOf(Participant participant) {
    return path + "/submissions/" + participant.userId();
  }
}
