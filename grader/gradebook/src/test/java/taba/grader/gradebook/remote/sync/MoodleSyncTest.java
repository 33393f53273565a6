package taba.grader.gradebook.remote.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.gradebook.remote.FakeLms;
import taba.grader.gradebook.remote.FakeMoodle;
import taba.grader.gradebook.remote.LoopbackServer;
import taba.grader.gradebook.remote.LoopbackServer.Reply;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.sync.SyncOutcome.Status;
import taba.grader.model.UsageException;

@Tag("slow")
class MoodleSyncTest extends SyncContract<FakeMoodle> {
  private static final String REMARK = "<p>See <img src=\"@@PLUGINFILE@@/a.png\"> &amp; me\r\n</p>";

  @Override
  FakeMoodle start() {
    return new FakeMoodle();
  }

  @Test
  void aPersonsCommentAndFilesAreKeptUnlessToldAndThenCopied() throws IOException {
    sync.enrolFour();
    lms.commentByHand(11, REMARK);
    lms.marking(11).format = 4;
    lms.marking(12).files.put("notes.txt", "by hand");
    lms.commentByHand(12, "<p><br></p>");
    sync.push();
    assertThat(sync.grades()).containsExactly("40", "17.5", "0", "none");
    assertThat(lms.commentsOf(11)).containsExactly(REMARK);
    assertThat(lms.marking(11).format).isEqualTo(4);
    assertThat(lms.filesOf(11)).hasSize(1);
    assertThat(lms.filesOf(12)).containsExactly("by hand");
    assertThat(lms.marking(12).comment).contains("17.5 of 40");
    sync.push();
    assertThat(lms.saves()).isEqualTo(3);

    sync.push("all");
    assertThat(lms.filesOf(12)).containsExactly("<a>Report é of 12: 17.5");
    assertThat(lms.marking(11).comment).contains("40 of 40");
    assertThat(sync.journal()).contains("@@PLUGINFILE@@/a.png", "/notes.txt");
    try (Stream<Path> files = Files.walk(results.resolve("sync/replaced"))) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .singleElement()
          .satisfies(copy -> assertThat(copy).hasContent("by hand"));
    }
  }

  @Test
  void aFileThatCannotBeCopiedIsNotReplaced() {
    lms.enrol(11, "Test Account", "40");
    lms.marking(11).files.put("notes.txt", "by hand");
    lms.commentByHand(11, "");
    lms.inject(
        request -> request.mentions("notes.txt"),
        1,
        real -> FakeMoodle.error("filenotfound", "Not found"));
    assertThat(sync.push("all").get(11L).reason()).contains("Not found");
    assertThat(lms.saves()).isZero();
  }

  @Test
  void aCommentOfTabasThatAPersonRewroteSurvivesARegradeAndIsListed() {
    sync.enrolFour();
    sync.push();
    String edited = lms.marking(11).comment.replace("convolve", "your convolve");
    lms.commentByHand(11, edited);
    lms.commentByHand(12, lms.marking(12).comment.replace("<br>", "<br />\n"));
    sync.regraded.putAll(Map.of(11L, "39", 12L, "18"));
    sync.push();
    assertThat(sync.grades()).startsWith("39", "18");
    assertThat(lms.commentsOf(11)).containsExactly(edited);
    assertThat(lms.marking(12).comment).contains("18 of 40");
    assertThat(String.join("\n", sync.summary)).contains("fits the grade (1):\n  test-account-11");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p>%s</p>" + REMARK,
        REMARK + "\n<p>%s</p>",
        "<p dir=\"ltr\">Well done. %s<br />Come to office hours.&nbsp;</p>"
      })
  void onlyTabasPartOfACommentThatAPersonAddedToIsUpdated(String whole) {
    String part = "Graded by taba: %s of 40<br>convolve: a &lt; b &amp; c";
    lms.enrol(11, "Test Account", "10");
    sync.push();
    String respelt = part.formatted(10).replace("<br>", "<br />\n").replace(" &lt;", "&nbsp;&#60;");
    lms.commentByHand(11, whole.replace("%s", respelt));
    sync.push();
    assertThat(lms.saves()).isOne();
    for (String points : List.of("40", "35")) {
      sync.regraded.put(11L, points);
      assertThat(sync.push().get(11L).status()).isEqualTo(Status.SENT);
      assertThat(lms.commentsOf(11)).containsExactly(whole.replace("%s", part.formatted(points)));
    }
    assertThat(sync.push().get(11L).status()).isEqualTo(Status.UNCHANGED);
  }

  @Test
  void anAdditionIsNotTakenForTabasWhenTheFeedbackIsHiddenAgain() {
    lms.holdsGrades = true;
    lms.enrol(11, "Test Account", "10");
    sync.release();
    lms.commentByHand(11, lms.marking(11).comment + REMARK);
    sync.regraded.put(11L, "20");
    sync.push();
    lms.marking(11).state = "inreview";
    lms.marking(11).gradebook = null;
    sync.regraded.put(11L, "30");
    sync.push();
    assertThat(lms.marking(11).comment).contains("20 of 40").endsWith(REMARK);
  }

  @Test
  void workThatIsEditedWithinItsAttemptAfterAPersonGradedItIsPointedOut() {
    FakeLms.Work work = lms.enrol(11, "Test Account", "40").work;
    lms.gradeByHand(11, "25");
    work.time = FakeLms.DUE + 200_000;
    assertThat(sync.push().get(11L).reason())
        .isEqualTo("has 25, which a person entered; the work has changed since");
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true"})
  void anAssistantGradesAndRegrades(boolean anonymous, boolean workflow) {
    lms.assistant = true;
    lms.anonymous = anonymous;
    lms.holdsGrades = workflow;
    sync.enrolFour();
    assertThat(sync.push().values()).extracting(SyncOutcome::status).containsOnly(Status.SENT);
    sync.regraded.put(11L, "39");
    sync.push();
    assertThat(sync.grades()).containsExactly("39", "17.5", "0", "none");
    assertThat(lms.filesOf(11)).containsExactly("<a>Report é of 11: 39");
    assertThat(sync.summary.toString().contains("mod/assign:releasegrades")).isEqualTo(workflow);
  }

  @Test
  void aRubricThatIsHiddenShowsInOneSaveThatLeavesNoFeedback() {
    lms.assistant = true;
    lms.gradingMethod = "rubric";
    sync.enrolFour();
    assertThat(sync.push().values()).allMatch(outcome -> outcome.reason().contains("a rubric"));
    assertThat(lms.requests).filteredOn(lms::isWrite).hasSize(1);
    assertThat(lms.commentsOf(11)).isEmpty();
  }

  @Test
  void aRubricThatIsHiddenShowsInAGradeBeforeAnySave() {
    lms.assistant = true;
    sync.enrolFour();
    sync.push();
    lms.gradingMethod = "rubric";
    sync.regraded.put(11L, "39");
    assertThat(sync.push().get(11L).reason()).contains("a rubric");
    assertThat(sync.grades()).containsExactly("40", "17.5", "0", "none");
  }

  @Test
  void aPersonsGradeIsNeverTheOneThatTestsForARubric() {
    lms.assistant = true;
    lms.gradingMethod = "rubric";
    lms.showsPercentages = true;
    sync.enrolFour();
    lms.gradeByHand(11, "40");
    lms.gradeByHand(12, "5");
    assertThat(sync.push("test-account-12").get(11L).reason())
        .contains("moodle/grade:managegradingforms");
    assertThat(sync.grades()).containsExactly("40", "5", "none", "none");
  }

  @Test
  void anAssistantGradesTheirOwnGroupsExceptWhereADueDateThatMattersIsHidden() {
    lms.assistant = true;
    lms.ownGroups = List.of(1L, 2L);
    for (long group = 1; group <= 3; group++) {
      lms.enrol(10 + group, "Test Account", "40").group = group;
    }
    lms.accounts.get(12L).work.time = FakeLms.DUE + 60;
    assertThat(sync.push().get(12L).reason()).contains("moodle/site:accessallgroups");
    assertThat(sync.grades()).containsExactly("40", "none", "none");
    assertThat(sync.client().participants(false)).hasSize(2).allMatch(p -> p.obstacle() == null);
  }

  @Test
  void anAssistantSavesForNoTeamThatMayReachBeyondTheirGroups() {
    lms.assistant = true;
    lms.reopensOnGrading = true;
    lms.ownGroups = List.of(1L);
    sync.enrolTeam(1, "30", 11, 12);
    lms.inject(
        request -> request.mentions("list_participants") && request.field("groupid").equals("1"),
        1,
        real -> Reply.text(200, real.get().body().replace("\"groupid\":1", "\"groupid\":8")));
    lms.inject(
        request -> request.mentions("get_submissions"),
        1,
        real -> Reply.text(200, real.get().body().replace("\"groupid\":1", "\"groupid\":8")));
    assertThat(sync.push().get(11L).reason()).contains("members outside your groups");
    assertThat(lms.saves()).isZero();
  }

  @Test
  void unreleasedFeedbackThatCannotBeReadSurvivesARegradeAndARelease() {
    lms.holdsGrades = true;
    sync.enrolFour();
    lms.marking(11).state = "inreview";
    lms.commentByHand(13, REMARK);
    assertThat(sync.push().get(13L).reason()).contains("cannot be read or kept");
    assertThat(lms.marking(11).state).isEqualTo("inreview");
    lms.commentByHand(11, REMARK);
    lms.commentByHand(12, REMARK);
    sync.regraded.put(12L, "18");
    sync.release();
    assertThat(sync.grades()).containsExactly("40", "17.5", "none", "none");
    assertThat(lms.accounts.keySet()).filteredOn(lms::isVisible).containsExactly(11L);
    assertThat(List.of(11L, 12L, 13L)).allMatch(user -> lms.marking(user).comment.equals(REMARK));
  }

  @Test
  void aReleasedGradeOfAnEarlierAttemptIsNotHidden() {
    lms.holdsGrades = true;
    lms.enrol(11, "Test Account", "10");
    sync.release();
    lms.handIn("40", lms.accounts.get(11L));
    lms.marking(11).state = "inmarking";
    assertThat(sync.push().get(11L).reason()).contains("would hide a released grade");
    assertThat(lms.marking(11).gradebook).isEqualByComparingTo("10");
    sync.release();
    assertThat(lms.marking(11).gradebook).isEqualByComparingTo("40");
  }

  @Test
  void aReleaseThatStoppedHalfWayIsCompleted() {
    lms.holdsGrades = true;
    lms.enrol(11, "Test Account", "40");
    sync.push();
    lms.inject(lms::isSave, 1, real -> Reply.DROP);
    assertThat(sync.release().get(11L).reason()).startsWith("saved, but not released");
    assertThat(lms.isVisible(11)).isFalse();
    sync.release();
    assertThat(lms.isVisible(11)).isTrue();
  }

  @Test
  void anOverriddenGradeIsListedAndItsFeedbackLeftAlone() {
    sync.enrolFour();
    lms.gradeByHand(11, "40");
    for (long user : List.of(11L, 12L)) {
      lms.marking(user).overridden = true;
      lms.marking(user).gradebook = BigDecimal.TEN;
    }
    Map<Long, SyncOutcome> outcomes = sync.push("all");
    assertThat(List.of(11L, 12L))
        .allMatch(user -> outcomes.get(user).reason().contains("overridden in the gradebook"));
    assertThat(lms.saves()).isOne();
  }

  @Test
  void aGradeAboveTheMaximumIsNotSent() {
    lms.enrol(11, "Test Account", "41");
    assertThat(sync.push().get(11L).reason()).isEqualTo("Moodle ignores a grade above the maximum");
    assertThat(lms.saves()).isZero();
  }

  @Test
  void aDraftIsGradedAndAReopenedAttemptIsNotAndBothAreListed() {
    sync.enrolFour();
    lms.accounts.get(11L).work.status = "draft";
    lms.accounts.get(12L).work.status = "reopened";
    sync.push();
    assertThat(sync.grades()).containsExactly("40", "none", "0", "none");
    assertThat(String.join("\n", sync.summary))
        .contains(
            "graded as it is (1):\n  test-account-11",
            "nothing new was handed in; left as it was (1):\n  test-account-12");
  }

  @Test
  void aTeamThatGradingReopensReachesTheGradebookWhole() {
    lms.reopensOnGrading = true;
    sync.enrolTeam(1, "30", 11, 12, 13);
    assertThat(sync.push().values()).extracting(SyncOutcome::status).containsOnly(Status.SENT);
    assertThat(lms.accounts.keySet()).allMatch(lms::isVisible);
    assertThat(lms.filesOf(13)).containsExactly("<a>Report é of 13: 30");
  }

  @Test
  void aSaveForAWholeTeamDoesNotSpreadOrEraseOneMembersComment() {
    lms.reopensOnGrading = true;
    sync.enrolTeam(1, "30", 11, 12);
    lms.commentByHand(12, REMARK);
    assertThat(sync.push().get(11L).reason()).contains("comments or workflow states differ");
    assertThat(lms.saves()).isZero();
  }

  @Test
  void membersOfATeamCanGetDifferentGrades() {
    sync.enrolTeam(1, "30", 11, 12, 13);
    lms.gradeByHand(12, "5");
    sync.regraded.put(13L, "25");
    sync.push();
    assertThat(sync.grades()).containsExactly("30", "5", "25");
  }

  @Test
  void onlineTextFromAPlainEditorKeepsItsGenerics() {
    lms.enrol(11, "Test Account", "40").work.text = "```java\nList<T> xs;\n```";
    lms.inject(
        request -> request.mentions("get_submissions"),
        1,
        real -> Reply.text(200, real.get().body().replace("\"format\":1", "\"format\":4")));
    assertThat(sync.client().participants(false).get(0).work().html())
        .isEqualTo("<pre>\nList&lt;T&gt; xs;\n</pre>");
  }

  @Test
  void anOverrideIsTheStudentsDueDate() {
    lms.enrol(11, "Test Account", "40").work.time = FakeLms.DUE + 60;
    lms.marking(11).overrideDue = FakeLms.DUE + 120;
    assertThat(sync.client().participants(false).get(0).work().isLate()).isFalse();
  }

  @Test
  void aUserIdNeverPassesForAParticipantNumber() {
    sync.enrolFour();
    assertThat(sync.client().participants(false).get(0).student().id()).isNull();
    lms.anonymous = true;
    Participant first = sync.client().participants(false).get(0);
    assertThat(List.of(first.userId(), first.student().id(), first.name()))
        .containsExactly("11", "12", "participant-12");
  }

  @Test
  void withoutFeedbackFilesTheGradeAndCommentAreSentOnce() {
    lms.feedbackFiles = false;
    lms.enrol(11, "Test Account", "40");
    sync.push();
    sync.push();
    assertThat(lms.requests).filteredOn(lms::isWrite).hasSize(1);
    assertThat(sync.summary).anyMatch(line -> line.startsWith("Feedback files are off"));
  }

  @Test
  void aScaleOrARubricIsRefused() {
    lms.maximum = -2;
    assertThatThrownBy(sync::client)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("on a scale");
    lms.gradingMethod = "rubric";
    assertThatThrownBy(sync::client)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("rubric");
  }

  @Test
  void errorsThatArriveWithStatus200AreQuotedWithoutTheToken() {
    sync.enrolFour();
    lms.inject(
        lms::isSave, 1, real -> FakeMoodle.error("nopermissions", "No, " + LoopbackServer.TOKEN));
    lms.inject(
        request -> request.mentions("of 12") && request.mentions("upload.php"),
        1,
        real -> Reply.text(200, "[{\"errortype\":\"fileoversized\",\"error\":\"Too large\"}]"));
    Map<Long, SyncOutcome> outcomes = sync.push();
    assertThat(outcomes.get(11L).reason())
        .isEqualTo("Moodle says \"No, [token]\" (nopermissions).");
    assertThat(outcomes.get(12L).reason()).endsWith("Too large");
    assertThat(sync.grades()).containsExactly("none", "none", "0", "none");
  }

  @Test
  void aStudentsTokenIsNotTakenForAnEmptyBatch() {
    lms.inject(
        request -> request.mentions("get_submissions"),
        1,
        real ->
            Reply.text(
                200,
                "{\"assignments\":[],\"warnings\":[{\"warningcode\":\"1\",\"message\":\"No access rights\"}]}"));
    assertThatThrownBy(sync::preview).hasMessageContaining("Use the token of a teacher");
  }
}
