package taba.grader.gradebook.remote.moodle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.SubmittedWork;
import taba.grader.model.Student;
import taba.grader.model.UsageException;

/**
 * Joins Moodle's lists of users, submissions and extensions. User ids and group ids overlap, so
 * each has a map of its own.
 */
final class MoodleParticipants {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private final MoodleApi api;
  private final MoodleSettings settings;
  private final boolean exactDueDates;
  private final Map<Long, JsonNode> submissionByUser = new HashMap<>();
  private final Map<Long, JsonNode> submissionByGroup = new HashMap<>();
  private final Map<Long, Long> extensionByUser = new HashMap<>();
  private final Map<Long, List<String>> membersByGroup = new HashMap<>();

  /** The students whose own due date matters, and is hidden from the owner of the token. */
  private final Set<Long> withHiddenDueDate = new HashSet<>();

  /** The only groups that the owner of the token may see; empty if there is no such limit. */
  private final Set<Long> ownGroups = new HashSet<>();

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
    Collection<JsonNode> users = users();
    for (JsonNode flags : list("mod_assign_get_user_flags", "userflags")) {
      extensionByUser.put(flags.path("userid").asLong(), flags.path("extensionduedate").asLong());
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

  /** With separate groups, a teacher who may not see them all is answered group by group. */
  private Collection<JsonNode> users() {
    Map<Long, JsonNode> users = new LinkedHashMap<>();
    addUsers(0, users);
    if (users.isEmpty()) {
      long module = settings.module().path("id").asLong();
      for (JsonNode group :
          api.read("core_group_get_activity_allowed_groups", "cmid", module).path("groups")) {
        ownGroups.add(group.path("id").asLong());
        addUsers(group.path("id").asLong(), users);
      }
    }
    if (users.isEmpty()) {
      throw new UsageException(
          "Moodle lists no students of this assignment to the owner of the token. With separate"
              + " groups, they need a group or moodle/site:accessallgroups; with marking"
              + " allocation, students of their own or mod/assign:manageallocations.");
    }
    return users.values();
  }

  private void addUsers(long group, Map<Long, JsonNode> users) {
    api.read(
            "mod_assign_list_participants",
            "assignid",
            settings.id(),
            "groupid",
            group,
            "filter",
            "",
            "includeenrolments",
            0)
        .forEach(user -> users.put(user.path("id").asLong(), user));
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
    String fullName = user.path("fullname").asText();
    // An anonymous student is named by participant number, as in "Participant 27".
    String number =
        NUMBER.matcher(fullName).results().map(MatchResult::group).findFirst().orElse(null);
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
    List<String> gradedWith =
        settings.gradesTeamsAsOne()
            ? membersByGroup.getOrDefault(group, List.of())
            : List.of(userId);
    return new Participant(
        userId,
        folder,
        student,
        work,
        gradedWith,
        notes(submission, group, work != null),
        work == null ? null : obstacle(id, group, work));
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
        due == 0 && settings.fields().path("duedate").asLong() != 0,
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
    JsonNode own =
        api.readIfShown("mod_assign_get_participant", "assignid", settings.id(), "userid", user);
    if (own.isMissingNode() && exactDueDates) {
      withHiddenDueDate.add(user);
    }
    return own.path("duedate").asLong(common);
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

  private @Nullable String obstacle(long user, long group, SubmittedWork work) {
    if (withHiddenDueDate.contains(user)) {
      return "Moodle hides this student's own due date, which the late rule needs: outside your"
          + " first group it takes moodle/site:accessallgroups, and any filter on the assignment's"
          + " Submissions page must be cleared";
    }
    if (settings.gradesTeamsAsOne() && !ownGroups.isEmpty() && !ownGroups.contains(group)) {
      return "Moodle must grade this team as one, and it may have members outside your groups;"
          + " seeing them takes moodle/site:accessallgroups";
    }
    // Moodle lists a hidden grade only for a member who has a record of the team's attempt.
    JsonNode own = submissionByUser.get(user);
    boolean listed = own != null && own.path("attemptnumber").asInt() == work.attempt();
    return !listed && (settings.workflow() || settings.awaitsReveal())
        ? "joined the team after its work was handed in, and Moodle does not show such a member's"
            + " grade; enter it by hand"
        : null;
  }
}
