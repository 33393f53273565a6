package taba.grader.gradebook.remote.moodle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.SubmittedWork;
import taba.grader.model.Student;
import taba.grader.model.UsageException;

/**
 * Joins Moodle's lists of users, submissions, extensions and participant numbers. User ids, group
 * ids and participant numbers overlap, so each has a map of its own.
 */
final class MoodleParticipants {
  private final MoodleApi api;
  private final MoodleSettings settings;
  private final boolean exactDueDates;
  private final Map<Long, JsonNode> submissionByUser = new HashMap<>();
  private final Map<Long, JsonNode> submissionByGroup = new HashMap<>();
  private final Map<Long, Long> extensionByUser = new HashMap<>();
  private final Map<Long, String> numberByUser = new HashMap<>();
  private final Map<Long, List<String>> membersByGroup = new HashMap<>();

  MoodleParticipants(MoodleApi api, MoodleSettings settings, boolean exactDueDates) {
    this.api = api;
    this.settings = settings;
    this.exactDueDates = exactDueDates;
  }

  List<Participant> fetch() {
    for (JsonNode submission : list("mod_assign_get_submissions", "submissions")) {
      long user = submission.path("userid").asLong();
      if (user == 0) {
        submissionByGroup.put(submission.path("groupid").asLong(), submission);
      } else {
        submissionByUser.put(user, submission);
      }
    }
    JsonNode users =
        api.read(
            "mod_assign_list_participants",
            "assignid",
            settings.id(),
            "groupid",
            0,
            "filter",
            "",
            "includeenrolments",
            0);
    if (users.isEmpty()) {
      throw new UsageException(
          "Moodle lists no students for this assignment. With separate groups, the owner of the"
              + " token must have access to all groups.");
    }
    for (JsonNode flags : list("mod_assign_get_user_flags", "userflags")) {
      extensionByUser.put(flags.path("userid").asLong(), flags.path("extensionduedate").asLong());
    }
    for (JsonNode mapping : list("mod_assign_get_user_mappings", "mappings")) {
      numberByUser.put(mapping.path("userid").asLong(), mapping.path("id").asText());
    }
    for (JsonNode user : users) {
      membersByGroup
          .computeIfAbsent(user.path("groupid").asLong(), group -> new ArrayList<>())
          .add(user.path("id").asText());
    }
    List<Participant> participants = new ArrayList<>();
    users.forEach(user -> participants.add(participant(user)));
    return participants;
  }

  private JsonNode list(String function, String records) {
    return api.list(function, settings.id(), records);
  }

  private Participant participant(JsonNode user) {
    long id = user.path("id").asLong();
    String userId = String.valueOf(id);
    long group = user.path("groupid").asLong();
    JsonNode submission = submissionOf(id, group);
    SubmittedWork work = work(id, submission);
    String number = numberByUser.get(id);
    String fullName = user.path("fullname").asText();
    // A user id would show who an anonymous student is.
    String folder =
        settings.anonymous() && number != null
            ? Participant.folderName("participant", number)
            : Participant.folderName(fullName, userId);
    // Moodle's sheets are keyed by participant number, so a user id must not pass for one.
    Student student =
        new Student(
            Student.Lms.MOODLE,
            settings.anonymous() ? number : null,
            fullName,
            false,
            user.path("email").asText(null));
    // After one member's grade has opened a new attempt, the others' would miss the gradebook.
    List<String> gradedWith =
        settings.teams() && settings.reopensOnGrading()
            ? membersByGroup.getOrDefault(group, List.of())
            : List.of(userId);
    return new Participant(
        userId,
        folder,
        student,
        work,
        gradedWith,
        notes(submission, group, work != null),
        work == null ? null : obstacle(id, work));
  }

  private JsonNode submissionOf(long user, long group) {
    JsonNode none = MissingNode.getInstance();
    if (!settings.teams()) {
      return submissionByUser.getOrDefault(user, none);
    }
    return group == 0 && settings.has("preventsubmissionnotingroup")
        ? none
        : submissionByGroup.getOrDefault(group, none);
  }

  private @Nullable SubmittedWork work(long user, JsonNode submission) {
    List<RemoteFile> files = MoodlePlugins.files(submission.path("plugins"));
    String html = MoodlePlugins.onlineText(submission.path("plugins"));
    if (!Set.of("submitted", "draft").contains(submission.path("status").asText())
        || (files.isEmpty() && html.isBlank())) {
      return null;
    }
    long handedIn = submission.path("timemodified").asLong();
    long due = dueDate(user, handedIn);
    return new SubmittedWork(
        MoodlePlugins.version(submission),
        submission.path("attemptnumber").asInt(),
        Instant.ofEpochSecond(handedIn),
        due == 0 ? null : Instant.ofEpochSecond(due),
        files,
        html);
  }

  /** An extension comes first, then an override for the user or a group. Zero means none. */
  private long dueDate(long user, long handedIn) {
    long extension = extensionByUser.getOrDefault(user, 0L);
    long common = settings.fields().path("duedate").asLong();
    if (extension > 0) {
      return extension;
    }
    if (!exactDueDates && (common == 0 || handedIn <= common)) {
      return common;
    }
    return api.read("mod_assign_get_participant", "assignid", settings.id(), "userid", user)
        .path("duedate")
        .asLong(common);
  }

  private List<String> notes(JsonNode submission, long group, boolean hasWork) {
    List<String> notes = new ArrayList<>();
    String status = submission.path("status").asText();
    if (status.equals("reopened")) {
      notes.add("Reopened, and nothing new was handed in; left as it was");
    }
    if (hasWork && status.equals("draft")) {
      notes.add("A draft that was never submitted; graded as it is");
    }
    if (hasWork && settings.teams() && group == 0) {
      notes.add("In no team or in several; graded on the work of Moodle's default group");
    }
    return notes;
  }

  /** Moodle lists a hidden grade only for a member who has a record of the team's attempt. */
  private @Nullable String obstacle(long user, SubmittedWork work) {
    JsonNode own = submissionByUser.get(user);
    boolean listed = own != null && own.path("attemptnumber").asInt() == work.attempt();
    return !listed && (settings.workflow() || settings.awaitsReveal())
        ? "joined the team after its work was handed in, and Moodle does not show such a member's"
            + " grade; enter it by hand"
        : null;
  }
}
