package taba.grader.gradebook.remote.moodle;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.gradebook.remote.GradeState;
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

/** One assignment in Moodle, reached through the functions of its mobile web service. */
public final class MoodleClient implements LmsClient {
  private final MoodleApi api;
  private final MoodleSettings settings;
  private final RubricDetector rubric;
  private final MoodleGradeReader grades;

  /** Reads the settings of the assignment whose page has this id. */
  public MoodleClient(LmsHttp http, String site, long courseModule) {
    api = new MoodleApi(http, site);
    settings = MoodleSettings.fetch(api, courseModule);
    rubric = new RubricDetector(settings.showsGradingMethod());
    grades = new MoodleGradeReader(api, settings, rubric);
  }

  @Override
  public RemoteAssignment assignment() {
    return settings.summary();
  }

  @Override
  public List<Participant> participants(boolean exactDueDates) {
    return new MoodleParticipants(api, settings, exactDueDates).fetch();
  }

  @Override
  public List<SubmittedWork> earlierAttempts(Participant participant) {
    SubmittedWork latest = participant.requireWork();
    JsonNode status =
        api.read(
            "mod_assign_get_submission_status",
            "assignid",
            settings.id(),
            "userid",
            participant.userId());
    return status.path("previousattempts").findValues("submission").stream()
        .map(
            old ->
                latest.withContentOf(
                    Instant.ofEpochSecond(old.path("timemodified").asLong()),
                    MoodlePlugins.files(old.path("plugins")),
                    MoodlePlugins.onlineText(old.path("plugins"))))
        .toList();
  }

  @Override
  public void download(RemoteFile file, Path target) {
    api.download(file, target);
  }

  @Override
  public GradeState read(Participant participant) {
    return grades.read(participant);
  }

  @Override
  public void send(List<GradeUpdate> updates) {
    GradeUpdate first = updates.get(0);
    if (updates.size() > 1 && updates.size() == first.participant().gradedWith().size()) {
      requireAlike(updates);
      save(first, /* wholeTeam= */ true, null);
    } else if (rubric.isUndecided() && !first.before().is(GradeState.Flag.UNRELEASED)) {
      // The grade goes alone first, so that no student reads of a grade that a rubric refused.
      save(
          new GradeUpdate(first.participant(), first.before(), first.grade(), null, null, false),
          /* wholeTeam= */ false,
          null);
    }
    for (GradeUpdate update : updates) {
      String report = update.report();
      save(update, /* wholeTeam= */ false, report == null ? null : api.uploadReport(report));
    }
  }

  /** A save for a whole team gives every member the same comment and workflow state. */
  private static void requireAlike(List<GradeUpdate> team) {
    boolean keepsAComment = team.stream().anyMatch(update -> update.comment() == null);
    if (team.stream().map(MoodleClient::state).distinct().count() > 1
        || (keepsAComment && team.stream().map(MoodleClient::comment).distinct().count() > 1)) {
      throw LmsException.refused(
          "Moodle must grade this team as one, and its members' comments or workflow states"
              + " differ.");
    }
  }

  /**
   * Changing the state alone shows the feedback but leaves the gradebook empty. So the grade is
   * then saved again, with the comment that has just become readable.
   */
  @Override
  public void release(List<Participant> participants) {
    for (Participant participant : participants) {
      api.call(
          api.request("mod_assign_set_user_flags")
              .repeatable()
              .field("assignmentid", settings.id())
              .field("userflags[0][userid]", participant.userId())
              .field("userflags[0][workflowstate]", MoodleGradeReader.RELEASED));
      GradeState now = read(participant);
      BigDecimal grade = now.grade();
      if (grade != null && now.feedback() != null) {
        save(new GradeUpdate(participant, now, grade, null, null, true), false, null);
      }
    }
  }

  /**
   * Moodle fails without a comment, and takes a released grade out of the gradebook without a
   * workflow state. So each is always sent, as it is if it is not to change.
   */
  private void save(GradeUpdate update, boolean wholeTeam, @Nullable Long draftArea) {
    LmsRequest request =
        api.request("mod_assign_save_grade")
            .field("assignmentid", settings.id())
            .field("userid", update.participant().userId())
            .field("grade", update.grade().toPlainString())
            .field("attemptnumber", update.participant().requireWork().attempt())
            .field("addattempt", 0)
            .field("workflowstate", state(update))
            .field("applytoall", wholeTeam ? 1 : 0);
    if (assignment().takesComments()) {
      request
          .field("plugindata[assignfeedbackcomments_editor][text]", comment(update))
          .field("plugindata[assignfeedbackcomments_editor][format]", MoodlePlugins.HTML_FORMAT);
    }
    if (draftArea != null) {
      request.field("plugindata[files_filemanager]", draftArea);
    }
    api.call(request);
    if (rubric.isUndecided()) {
      rubric.observeSave(update.grade(), read(update.participant()).grade());
      if (rubric.isFound()) {
        throw LmsException.refused(RubricDetector.REFUSAL);
      }
    }
  }

  /** Moodle leaves a comment alone, in whatever format, if it is sent the same text. */
  private static String comment(GradeUpdate update) {
    RemoteFeedback held =
        Objects.requireNonNullElse(update.before().feedback(), RemoteFeedback.NONE);
    return Objects.requireNonNullElse(update.comment(), held.comment());
  }

  private static String state(GradeUpdate update) {
    String state = update.before().workflowState();
    return update.release() && !state.isEmpty() ? MoodleGradeReader.RELEASED : state;
  }
}
