package taba.grader.gradebook.remote.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import taba.grader.gradebook.remote.FakeCanvas;
import taba.grader.gradebook.remote.FakeLms;
import taba.grader.gradebook.remote.LoopbackServer.Reply;
import taba.grader.gradebook.remote.sync.SyncOutcome.Status;
import taba.grader.model.UsageException;

@Tag("slow")
class CanvasSyncTest extends SyncContract<FakeCanvas> {
  @Override
  FakeCanvas start() {
    return new FakeCanvas();
  }

  @AfterEach
  void theFileStoreNeverSeesTheToken() {
    assertThat(lms.fileStore.count("secretOf")).isZero();
  }

  @Test
  void anUploadThatEndsInARedirectIsConfirmed() {
    lms.uploadsRedirect = true;
    lms.enrol(11, "Test Account", "40");
    sync.push();
    assertThat(lms.count("create_success")).isOne();
    assertThat(lms.filesOf(11)).hasSize(1);
  }

  @Test
  void theFileStoreCannotChooseAnotherRequestWithTheToken() {
    lms.enrol(11, "Test Account", "40");
    lms.fileStore.inject(
        lms::isWrite, 1, real -> Reply.text(303, "", "Location", lms.site() + "/api/v1/accounts"));
    assertThat(sync.push().get(11L).reason()).contains("did not take the report");
    assertThat(lms.count("accounts")).isZero();
  }

  @Test
  void aNextPageOnAnotherOriginOrOneSeenBeforeIsNotFetched() {
    lms.inject(
        request -> request.mentions("per_page"),
        1,
        real -> Reply.json(List.of(), "Link", "<" + lms.fileStore.site() + "/more>; rel=\"next\""));
    assertThatThrownBy(sync::preview).hasMessageContaining("sends the token only to");
    assertThat(lms.fileStore.requests).isEmpty();
    lms.inject(
        request -> request.mentions("per_page"),
        9,
        real -> Reply.json(List.of(), "Link", "</again?per_page=1>; rel=next"));
    assertThatThrownBy(sync::preview).hasMessageContaining("do not end");
  }

  @Test
  void aSiteThatRefusesTheTokenWithAFileIsAskedWithout() {
    lms.enrol(11, "Test Account", "40");
    lms.inject(
        request -> lms.isDownload(request) && !request.bearer().isEmpty(),
        1,
        real -> Reply.text(401, "<p>Unauthorized</p>".repeat(5000)));
    lms.inject(lms::isDownload, 1, real -> Reply.text(200, "39"));
    sync.push();
    assertThat(lms.gradeOf(11)).isEqualTo("39");
  }

  @Test
  void anExcuseEndsOnlyForAStudentWhoIsNamed() throws IOException {
    sync.enrolFour();
    lms.marking(11).excused = true;
    assertThat(sync.push("all").get(11L).reason()).isEqualTo("excused");
    assertThat(lms.marking(11).excused).isTrue();
    sync.push("test-account-11");
    assertThat(lms.gradeOf(11)).isEqualTo("40");
    assertThat(sync.journal()).contains("\"excused\":true");
  }

  @Test
  void anExcusedMemberDoesNotHoldUpTheTeam() {
    sync.enrolTeam(1, "30", 11, 12, 13, 14);
    lms.marking(11).excused = true;
    lms.marking(14).excused = true;
    lms.accounts.get(14L).work = null;
    sync.push();
    assertThat(sync.grades()).containsExactly("none", "30", "30", "none");
  }

  @Test
  void noGradeSpreadsOverAPersonsOrToAMemberWhoIsDueAnother() {
    sync.enrolTeam(1, "30", 11, 12);
    sync.enrolTeam(2, "20", 13, 14);
    lms.gradeByHand(12, "5");
    sync.regraded.put(14L, "10");
    Map<Long, SyncOutcome> outcomes = sync.push();
    assertThat(lms.saves()).isZero();
    assertThat(outcomes.get(11L).reason()).endsWith("another member cannot get it");
    assertThat(outcomes.get(13L).reason()).endsWith("due different ones");

    lms.individualGrades = true;
    sync.push();
    assertThat(sync.grades()).containsExactly("30", "5", "20", "10");
  }

  @Test
  void groupsAreStillKnownWhenTheTermHasEnded() {
    lms.termEnded = true;
    sync.enrolTeam(1, "10", 11, 12);
    sync.enrolTeam(2, "20", 13, 14);
    sync.regraded.put(11L, "3");
    assertThat(sync.push().get(12L).reason()).endsWith("due different ones");
    assertThat(sync.grades()).containsExactly("none", "none", "20", "20");
  }

  @Test
  void noGradeSpreadsToAMemberWhoseOwnCannotBeRead() {
    sync.enrolTeam(1, "10", 11, 12);
    sync.enrolTeam(2, "20", 13, 14);
    lms.gradeByHand(12, "0");
    lms.marking(12).inactive = true;
    assertThat(sync.push("all").get(11L).reason()).contains("present grade cannot be read");
    assertThat(sync.grades()).containsExactly("none", "0", "20", "20");
  }

  @Test
  void aGroupThatIsListedOnlyInPartGetsNoGrade() {
    sync.enrolTeam(1, "10", 11, 12);
    lms.marking(12).inactive = true;
    lms.inject(r -> r.mentions("groups/1/users"), 1, real -> Reply.json(List.of(Map.of("id", 11))));
    assertThat(sync.push().get(11L).reason()).contains("present grade cannot be read");
    assertThat(lms.saves()).isZero();
  }

  @Test
  void aClosedGradingPeriodShowsInThePreviewAndHoldsUpOnlyItsStudentsAndTheirGroups() {
    sync.enrolTeam(1, "10", 11, 12);
    sync.enrolTeam(2, "20", 13);
    lms.marking(11).periodClosed = true;
    assertThat(sync.preview().get(11L).reason()).isEqualTo("the grading period is closed");
    sync.push("all");
    assertThat(sync.grades()).containsExactly("none", "none", "20");
  }

  @Test
  void aStudentWhoChangedGroupDoesNotCarryAGradeIntoTheNewOne() {
    sync.enrolTeam(1, "30", 11, 12);
    sync.enrolTeam(2, "20", 13);
    sync.enrolTeam(3, "10", 14);
    sync.enrolTeam(4, null, 15);
    lms.accounts.get(12L).group = 2;
    lms.accounts.get(14L).group = 4;
    assertThat(sync.push("all").get(13L).reason()).contains("not all of its present members");
    assertThat(sync.grades()).containsExactly("30", "none", "none", "none", "none");
  }

  @Test
  void theZeroForMissingWorkIsReplacedAndCanvassDeductionIsNoDiscrepancy() {
    lms.latePolicy = true;
    lms.enrol(11, "Test Account", "40").work.time = FakeLms.DUE + 60;
    lms.accounts.get(11L).grade = BigDecimal.ZERO;
    assertThat(sync.push().get(11L).status()).isEqualTo(Status.SENT);
    assertThat(sync.push().get(11L).status()).isEqualTo(Status.UNCHANGED);
    assertThat(sync.summary).anyMatch(line -> line.contains("Canvas applies its own late policy"));
  }

  @Test
  void aDateThatOnlyAnOverrideGivesIsNotRemovedForTheOthers() {
    sync.enrolFour();
    lms.settings.put("due_at", null);
    lms.accounts.get(11L).dueRemoved = true;
    assertThat(sync.client().participants(true).get(0).work().dueRemoved()).isFalse();
  }

  @Test
  void theSameWorkHandedInAgainIsMarkedAsGradedWithNoSecondComment() {
    lms.enrol(11, "Test Account", "40");
    sync.push();
    lms.handIn("40", lms.accounts.get(11L));
    sync.push();
    assertThat(lms.marking(11).gradedWork).isSameAs(lms.accounts.get(11L).work);
    assertThat(lms.commentsOf(11)).hasSize(1);
  }

  @Test
  void aStudentsCommentCannotMakeAPersonsGradeTabas() {
    sync.enrolFour();
    sync.push();
    lms.handIn("40", lms.accounts.get(14L));
    lms.gradeByHand(14, "40");
    lms.comment(14, 14, lms.commentsOf(11).get(0), "<a>Report é of 14: 40");
    sync.push();
    sync.regraded.put(14L, "1");
    sync.push();
    assertThat(lms.gradeOf(14)).isEqualTo("40");
  }

  @Test
  void aCommentThatAPersonDeletedIsNotAddedAgain() {
    lms.enrol(11, "Test Account", "40");
    sync.push();
    lms.marking(11).comments.clear();
    sync.push();
    assertThat(lms.commentsOf(11)).isEmpty();
  }

  @Test
  void bothFormsOfThrottlingAreWaitedOut() {
    lms.enrol(11, "Test Account", "40");
    lms.inject(lms::isSave, 1, real -> Reply.text(403, "403 Forbidden (Rate Limit Exceeded)"));
    lms.inject(lms::isSave, 1, real -> Reply.text(429, ""));
    assertThat(sync.push().get(11L).status()).isEqualTo(Status.SENT);
    assertThat(lms.commentsOf(11)).hasSize(1);
  }

  @Test
  void aRefusedSaveIsOneStudentsReason() {
    sync.enrolFour();
    lms.inject(
        lms::isSave,
        1,
        real -> FakeCanvas.error(401, "user not authorized to perform that action"));
    assertThat(sync.push().get(11L).reason()).contains("not authorized");
    assertThat(sync.grades()).containsExactly("none", "17.5", "0", "none");
  }

  @Test
  void aRefusalToPostIsListed() {
    lms.holdsGrades = true;
    lms.enrol(11, "Test Account", "40");
    lms.inject(
        request -> request.mentions("graphql"), 1, real -> FakeCanvas.error(200, "not found"));
    assertThat(sync.release().get(11L).reason()).contains("saved, but not released", "not found");
  }

  @ParameterizedTest
  @CsvSource({
    "grading_type,pass_fail,no points",
    "moderated_grading,true,moderated",
    "published,false,not published"
  })
  void anAssignmentThatTakesNoPointsIsRefused(String setting, String value, String cause) {
    lms.settings.put(setting, value);
    assertThatThrownBy(sync::client).isInstanceOf(UsageException.class).hasMessageContaining(cause);
  }
}
