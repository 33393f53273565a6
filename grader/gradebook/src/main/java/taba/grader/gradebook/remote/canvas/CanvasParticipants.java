package taba.grader.gradebook.remote.canvas;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.SubmittedWork;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.model.StatedTime;
import taba.grader.model.Student;

/** Joins Canvas's submissions, of which every student has one, with the groups as they are now. */
final class CanvasParticipants {
  private final CanvasApi api;
  private final JsonNode assignment;
  private final Map<String, JsonNode> submissionByUser = new LinkedHashMap<>();
  private final Map<String, List<String>> teamByUser = new HashMap<>();

  /** The students whose grade would reach someone of whom Canvas shows no submission. */
  private final Set<String> withUnseenTeammate = new HashSet<>();

  private boolean classHasDueDate;

  CanvasParticipants(CanvasApi api, JsonNode assignment) {
    this.api = api;
    this.assignment = assignment;
  }

  /** The {@link SubmittedWork#version} of a submission. */
  static String version(JsonNode submission) {
    return submission.path("attempt").asText() + "@" + submission.path("submitted_at").asText();
  }

  List<Participant> fetch(String assignmentPath) {
    for (JsonNode submission : api.list(assignmentPath + "/submissions?include%5B%5D=user")) {
      if (!submission.path("user_id").asText().matches("\\d{1,18}")) {
        throw LmsException.refused("Canvas does not say whose submissions these are.");
      }
      submissionByUser.put(submission.path("user_id").asText(), submission);
    }
    // Where there is no date for "everyone else", each student's is an override's.
    classHasDueDate =
        (assignment.has("due_at") && !assignment.path("only_visible_to_overrides").asBoolean())
            ? assignment.hasNonNull("due_at")
            : submissionByUser.values().stream().anyMatch(one -> one.hasNonNull("cached_due_date"));
    if (assignment.hasNonNull("group_category_id")
        && !assignment.path("grade_group_students_individually").asBoolean()) {
      fetchTeams(assignment.path("group_category_id").asLong());
    }
    return submissionByUser.values().stream().map(this::participant).toList();
  }

  /**
   * A grade spreads to a group's present members, whoever was in it when the work came in, and
   * whether or not their enrolment is active.
   */
  private void fetchTeams(long category) {
    for (JsonNode group : api.list("/api/v1/group_categories/" + category + "/groups")) {
      String path = "/api/v1/groups/" + group.path("id").asLong() + "/users";
      List<String> members = api.list(path).stream().map(user -> user.path("id").asText()).toList();
      members.forEach(member -> teamByUser.put(member, members));
      if (members.size() < group.path("members_count").asInt()
          || !submissionByUser.keySet().containsAll(members)) {
        withUnseenTeammate.addAll(members);
      }
    }
  }

  private Participant participant(JsonNode submission) {
    String userId = submission.path("user_id").asText();
    JsonNode user = submission.path("user");
    SubmittedWork work = work(submission);
    boolean anonymous = assignment.path("anonymize_students").asBoolean();
    String number = submission.path("id").asText();
    String name = anonymous ? "Anonymous " + number : user.path("name").asText("Student");
    String login = anonymous ? null : user.path("login_id").asText(null);
    // Canvas passes over an excused member when it spreads a grade.
    List<String> team =
        teamByUser.getOrDefault(userId, List.of(userId)).stream()
            .filter(member -> !isExcused(member) || hasSameWork(member, submission))
            .toList();
    String obstacle = obstacle(submission, team);
    return new Participant(
        userId,
        anonymous
            ? Participant.folderName("anonymous", number)
            : Participant.folderName(name, userId),
        new Student(Student.Lms.CANVAS, anonymous ? "anon_" + number : userId, name, false, login),
        work,
        obstacle == null ? team : List.of(userId),
        work == null && submission.hasNonNull("submitted_at")
            ? List.of("Handed in neither a file nor text; left as it was")
            : List.of(),
        obstacle);
  }

  private @Nullable String obstacle(JsonNode submission, List<String> team) {
    String spreads = "Canvas gives a grade to the whole group, and ";
    if (withUnseenTeammate.contains(submission.path("user_id").asText())) {
      return spreads
          + "one member's present grade cannot be read, as when they are inactive or in another"
          + " section; take them out of the group, or set the assignment to grade each student"
          + " individually";
    }
    return team.stream().allMatch(member -> hasSameWork(member, submission))
        ? null
        : spreads + "not all of its present members handed in this work";
  }

  private boolean isExcused(String member) {
    JsonNode submission = submissionByUser.get(member);
    return submission != null && submission.path("excused").asBoolean();
  }

  private boolean hasSameWork(String member, JsonNode submission) {
    JsonNode other = submissionByUser.get(member);
    return other != null
        && other.path("submitted_at").equals(submission.path("submitted_at"))
        && text(other).equals(text(submission))
        && fileIds(other).equals(fileIds(submission));
  }

  private static Set<String> fileIds(JsonNode submission) {
    return files(submission).stream().map(RemoteFile::version).collect(Collectors.toSet());
  }

  private static String text(JsonNode submission) {
    return submission.path("submission_type").asText().equals("online_text_entry")
        ? submission.path("body").asText("")
        : "";
  }

  /** The attachments of a submission or a comment. */
  static List<RemoteFile> files(JsonNode owner) {
    List<RemoteFile> files = new ArrayList<>();
    for (JsonNode file : owner.path("attachments")) {
      files.add(
          new RemoteFile(
              file.path("display_name").asText(),
              file.path("size").asLong(),
              file.path("id").asText(),
              file.path("url").asText("")));
    }
    return files;
  }

  /** The attachment of a submitted URL is no upload, but a picture of that page. */
  private static List<RemoteFile> uploads(JsonNode submission) {
    boolean upload = submission.path("submission_type").asText().equals("online_upload");
    return upload ? files(submission) : List.of();
  }

  static List<SubmittedWork> earlierAttempts(JsonNode history, SubmittedWork latest) {
    List<SubmittedWork> attempts = new ArrayList<>();
    for (JsonNode old : history) {
      Instant handedIn = time(old.path("submitted_at"));
      if (handedIn != null && old.path("attempt").asInt() < latest.attempt()) {
        attempts.add(latest.withContentOf(handedIn, uploads(old), text(old)));
      }
    }
    return attempts;
  }

  private @Nullable SubmittedWork work(JsonNode submission) {
    Instant handedIn = time(submission.path("submitted_at"));
    List<RemoteFile> files = uploads(submission);
    if (handedIn == null || (files.isEmpty() && text(submission).isBlank())) {
      return null;
    }
    Instant due = dueDate(submission, handedIn);
    return new SubmittedWork(
        version(submission),
        submission.path("attempt").asInt(),
        handedIn,
        due,
        due == null && classHasDueDate,
        files,
        text(submission));
  }

  /** Canvas's own count of lateness allows for overrides and for a status that a teacher set. */
  private static @Nullable Instant dueDate(JsonNode submission, Instant handedIn) {
    if (submission.path("late").asBoolean()) {
      return handedIn.minusSeconds(submission.path("seconds_late").asLong());
    }
    Instant due = time(submission.path("cached_due_date"));
    return due != null && due.isBefore(handedIn) ? handedIn : due;
  }

  private static @Nullable Instant time(JsonNode value) {
    return value.isTextual()
        ? StatedTime.parse(value.asText())
            .orElseThrow(() -> LmsException.refused("Canvas gave a time that cannot be read."))
            .in(ZoneOffset.UTC)
            .toInstant()
        : null;
  }
}
