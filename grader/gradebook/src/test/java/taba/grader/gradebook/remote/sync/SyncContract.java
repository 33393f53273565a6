package taba.grader.gradebook.remote.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.gradebook.remote.FakeLms;
import taba.grader.gradebook.remote.FakeLms.Work;
import taba.grader.gradebook.remote.LoopbackServer.Reply;
import taba.grader.gradebook.remote.http.AccessToken;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.gradebook.remote.sync.SyncOutcome.Status;
import taba.grader.model.UsageException;

/** What a sync must do with every LMS. */
abstract class SyncContract<L extends FakeLms> {
  @TempDir Path results;
  L lms;
  SyncFixture sync;

  abstract L start();

  @BeforeEach
  void startServer() {
    lms = start();
    sync = new SyncFixture(lms, results);
  }

  @AfterEach
  void tokenIsInNoUrlFileOrMessage() throws IOException {
    lms.close();
    assertThat(lms.requests).noneMatch(request -> request.url().toString().contains("secretOf"));
    assertThat(sync.summary).noneMatch(line -> line.contains("secretOf"));
    try (Stream<Path> files = Files.walk(results)) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .allSatisfy(
              file -> assertThat(file).content(UTF_8).doesNotContain("secretOf", "fileKey"));
    }
  }

  @Test
  void aPreviewWritesNothing() {
    sync.enrolFour();
    sync.preview();
    assertThat(lms.requests).noneMatch(lms::isWrite);
    assertThat(sync.summary)
        .containsSubsequence(
            "To be sent (3):",
            "  test-account-12 (Test Account): 17.5 of 40",
            "Handed in nothing; left as they were (1):",
            "  test-four-14 (Test Four)");
  }

  @Test
  void eachStudentGetsTheirOwnGradeCommentAndReportOnce() {
    sync.enrolFour();
    assertThat(sync.push().values()).extracting(SyncOutcome::status).containsOnly(Status.SENT);
    assertThat(sync.grades()).containsExactly("40", "17.5", "0", "none");
    assertThat(lms.filesOf(12)).containsExactly("<a>Report é of 12: 17.5");
    assertThat(lms.commentsOf(12))
        .singleElement()
        .asString()
        .contains("17.5 of 40")
        .doesNotContain("a < b");

    lms.requests.clear();
    assertThat(sync.push("all").values())
        .extracting(SyncOutcome::status)
        .containsOnly(Status.UNCHANGED);
    sync.push();
    assertThat(lms.requests).noneMatch(lms::isWrite).noneMatch(lms::isDownload);
  }

  @Test
  void onlyNewWorkIsFetchedAndSent() {
    sync.enrolFour();
    sync.push();
    lms.handIn("30", lms.accounts.get(12L));
    lms.requests.clear();
    sync.push();
    assertThat(sync.grades()).containsExactly("40", "30", "0", "none");
    assertThat(lms.requests).filteredOn(lms::isDownload).hasSize(1);
    assertThat(lms.saves()).isOne();
  }

  @Test
  void aLaterAttemptWithoutASolutionNeitherReplacesTheLastOneNorMakesItLate() {
    sync.enrolFour();
    lms.handIn("30", lms.accounts.get(11L));
    lms.accounts.get(13L).work.files.put("OnlyATest.java", "");
    for (long user : new long[] {11, 11, 13}) {
      FakeLms.Work test = lms.handIn("1", lms.accounts.get(user));
      test.files.put("OnlyATest.java", "");
      test.time += user == 11 ? 86_400 : 0;
    }
    sync.push();
    assertThat(sync.grades()).containsExactly("30", "17.5", "1", "none");
    assertThat(sync.summary)
        .containsSequence(
            "The latest attempt holds no solution; graded on an earlier one (1):",
            "  test-account-11 (Test Account)")
        .noneMatch(line -> line.startsWith("Late"));
    assertThat(sync.push().values()).extracting(SyncOutcome::status).containsOnly(Status.UNCHANGED);
  }

  @Test
  void aTeamsEarlierSolutionCountsForEachMember() {
    sync.enrolTeam(1, "30", 11, 12);
    lms.handIn("1", lms.accounts.get(11L), lms.accounts.get(12L)).files.put("OnlyATest.java", "");
    sync.push();
    assertThat(sync.grades()).containsExactly("30", "30");
  }

  @Test
  void aChangedReportOfTheSameSizeIsSent() {
    sync.enrolFour();
    sync.push();
    sync.reportStyle = "b";
    sync.push();
    assertThat(lms.filesOf(11)).last().isEqualTo("<b>Report é of 11: 40");
  }

  @Test
  void anotherResultsFolderSendsNothingTwiceAndCanRegrade() {
    sync.enrolFour();
    sync.push();
    SyncFixture other = new SyncFixture(lms, results.resolve("other"));
    other.push();
    assertThat(lms.saves()).isEqualTo(3);
    other.regraded.put(11L, "39");
    other.push();
    assertThat(lms.gradeOf(11)).isEqualTo("39");
  }

  @Test
  void aPersonsGradeIsReplacedOnlyWhenToldAndThenRecorded() throws IOException {
    sync.enrolFour();
    lms.gradeByHand(11, "38");
    sync.push();
    lms.gradeByHand(12, "21");
    lms.gradeByHand(13, null);
    Map<Long, SyncOutcome> outcomes = sync.push();
    assertThat(sync.grades()).containsExactly("38", "21", "none", "none");
    assertThat(outcomes.get(13L).reason()).contains("a person removed");
    assertThat(sync.summary)
        .contains("  test-account-11 (Test Account), due 40: has 38, which a person entered");

    sync.push("Test-Account-12");
    assertThat(sync.grades()).containsExactly("38", "17.5", "none", "none");
    assertThat(sync.journal()).contains("\"replaced\":{\"grade\":21");
    sync.push("all");
    assertThat(sync.grades()).containsExactly("40", "17.5", "0", "none");
    assertThatThrownBy(() -> sync.push("test-account")).hasMessageContaining("Nobody is listed");
  }

  @Test
  void gradesThatGoDownAreListedApart() {
    sync.enrolFour();
    sync.push();
    lms.handIn("10", lms.accounts.get(11L));
    sync.regraded.put(12L, "18");
    sync.preview();
    assertThat(sync.summary)
        .containsSequence(
            "To be sent (1):",
            "  test-account-12 (Test Account): 18 of 40, was 17.5",
            "",
            "To be sent, lower than before (1):",
            "  test-account-11 (Test Account): 10 of 40, was 40");
  }

  @Test
  void workThatChangedAfterAPersonGradedItIsPointedOut() {
    sync.enrolFour();
    sync.push();
    lms.gradeByHand(11, "25");
    lms.gradeByHand(13, "25");
    lms.handIn("30", lms.accounts.get(11L));
    lms.handIn("30", lms.accounts.get(12L));
    assertThat(sync.preview().values())
        .filteredOn(outcome -> (outcome.reason() + outcome.notes()).contains("has changed since"))
        .extracting(outcome -> outcome.participant().userId())
        .containsExactly("11");
  }

  @Test
  void workThatIsWithdrawnIsListedWhileItHoldsTabasGrade() {
    sync.enrolFour();
    sync.push();
    lms.gradeByHand(12, null);
    lms.accounts.get(11L).work.files.clear();
    lms.accounts.get(12L).work.files.clear();
    assertThat(sync.push()).containsOnlyKeys(11L, 13L);
    assertThat(String.join("\n", sync.summary))
        .contains(
            "still holds taba's grade",
            "(1):\n  test-account-11 (Test Account): 40 of 40",
            "1 grade: 0 sent, 1 already there")
        .doesNotContainPattern("nothing; left as they were.*\n  test-account-11");
    assertThat(lms.gradeOf(11)).isEqualTo("40");
  }

  @Test
  void aPersonsGradeStaysTheirsThoughTabaAgreedWithIt() {
    sync.enrolFour();
    lms.gradeByHand(11, "40");
    sync.push();
    assertThat(lms.filesOf(11)).hasSize(1);
    sync.regraded.putAll(Map.of(11L, "30", 12L, "20"));
    sync.push();
    assertThat(sync.grades()).containsExactly("40", "20", "0", "none");
  }

  @Test
  void workThatArrivesDuringTheRunDoesNotGetTheOldWorksGrade() {
    sync.enrolFour();
    lms.inject(
        lms::isSave,
        1,
        real -> {
          lms.handIn("33", lms.accounts.get(12L));
          return real.get();
        });
    assertThat(sync.push().get(12L).reason()).contains("has changed since it was fetched");
    assertThat(lms.gradeOf(12)).isEqualTo("none");
  }

  @Test
  void aGradeThatIsDroppedInSilenceIsListedAndSentNextTime() {
    sync.enrolFour();
    lms.inject(lms::isSave, 1, real -> Reply.text(200, "null"));
    assertThat(sync.push().get(11L).reason()).contains("did not save the grade, and holds none");
    sync.push();
    assertThat(sync.grades()).containsExactly("40", "17.5", "0", "none");
  }

  @Test
  void aSaveWhoseAnswerIsLostIsNotRepeated() {
    sync.enrolFour();
    lms.inject(
        lms::isSave,
        3,
        real -> {
          real.get();
          return Reply.DROP;
        });
    assertThat(sync.push().values()).extracting(SyncOutcome::status).containsOnly(Status.SENT);
    assertThat(lms.saves()).isEqualTo(3);
  }

  /** The LMS goes down at each request in turn, having carried that request out. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLostConnectionAtAnyRequestIsResumed(boolean holdsGrades) {
    for (int cut = 0; ; cut++) {
      try (L server = start()) {
        SyncFixture run = new SyncFixture(server, results.resolve("cut-" + cut));
        server.holdsGrades = holdsGrades;
        run.enrolTeam(1, "40", 11, 12);
        int last = cut;
        server.inject(
            request -> server.requests.size() > last,
            Integer.MAX_VALUE,
            real -> {
              if (server.requests.size() == last + 1) {
                real.get();
              }
              return Reply.text(502, "Bad Gateway");
            });
        try {
          run.push()
              .forEach(
                  (user, outcome) ->
                      assertThat(
                              outcome.status() == Status.NOT_DELIVERED
                                  || server.filesOf(user).size() == 1)
                          .isTrue());
        } catch (LmsException beforeAnyGrade) {
          assertThat(server.saves()).isZero();
        }
        boolean wasCut = server.requests.size() > cut;
        server.heal();
        assertThat(run.push().values())
            .extracting(SyncOutcome::status)
            .doesNotContain(Status.NOT_DELIVERED);
        assertThat(run.grades()).containsExactly("40", "40");
        assertThat(List.of(11L, 12L))
            .allSatisfy(
                user ->
                    assertThat(server.filesOf(user))
                        .containsExactly("<a>Report é of " + user + ": 40"));
        if (!wasCut) {
          assertThat(cut).isGreaterThan(10);
          return;
        }
      }
    }
  }

  @Test
  void aJournalThatAKillCutShortIsStillRead() throws IOException {
    sync.enrolFour();
    sync.push();
    String journal = sync.journal();
    Files.writeString(
        results.resolve("sync/sent.jsonl"), journal.substring(0, journal.length() - 20));
    sync.regraded.put(13L, "5");
    sync.push();
    assertThat(lms.gradeOf(13)).isEqualTo("5");
    assertThat(sync.journal().lines()).hasSize(7).allMatch(line -> line.matches("\\{\"time\":.*}"));

    Files.writeString(results.resolve("sync/sent.jsonl"), "oops\n" + journal);
    assertThatThrownBy(sync::push)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("Line 1 ");
  }

  @Test
  void anLmsThatStaysDownIsNotAskedAboutEveryStudent() {
    IntStream.rangeClosed(11, 16).forEach(id -> lms.enrol(id, "Test Account", "1"));
    lms.inject(request -> lms.saves() > 0, Integer.MAX_VALUE, real -> Reply.text(503, ""));
    Map<Long, SyncOutcome> outcomes = sync.push();
    assertThat(outcomes.get(11L).reason()).startsWith("may have arrived");
    assertThat(outcomes.get(13L).reason()).startsWith("not tried").contains("HTTP 503");
    assertThat(outcomes).hasSize(6);
  }

  @Test
  void aDownloadOfAnotherSizeIsNotGraded() {
    sync.enrolFour();
    lms.inject(lms::isDownload, 1, real -> Reply.text(200, "<html>Log in</html>"));
    assertThat(sync.push().get(11L).reason()).contains("19 bytes of a file of 2");
    assertThat(sync.grades()).containsExactly("none", "17.5", "0", "none");
    sync.push();
    assertThat(lms.gradeOf(11)).isEqualTo("40");
  }

  @Test
  void aSubmissionOverTheIntakesLimitIsNotDownloaded() {
    lms.enrol(11, "Test Account", "40");
    lms.inject(
        request -> request.mentions("submissions"),
        1,
        real -> Reply.text(200, real.get().body().replace("size\":2", "size\":2000000000")));
    assertThat(sync.push().get(11L).reason()).contains("over a limit");
    assertThat(lms.requests).noneMatch(lms::isDownload);
  }

  @Test
  void filesStayInTheStudentsFolderWhateverTheirNames() throws IOException {
    Work work = lms.enrol(11, "../..", "40").work;
    work.files.putAll(
        Map.of(
            "../../../escape.txt",
            "1",
            "solution.JAVA",
            "2",
            "C:\\nul",
            "3",
            "x".repeat(300) + ".txt",
            "4"));
    sync.preview();
    try (Stream<Path> files = Files.walk(results.resolve("sync/submissions/student-11"))) {
      assertThat(files.filter(Files::isRegularFile)).hasSize(5);
    }
  }

  @Test
  void heldGradesAreShownOnlyWhenReleasedAndStayShown() {
    lms.holdsGrades = true;
    sync.enrolFour();
    lms.gradeByHand(13, "9");
    sync.push();
    sync.regraded.put(12L, "18");
    sync.push();
    assertThat(lms.gradeOf(12)).isEqualTo("18");
    assertThat(lms.accounts.keySet()).noneMatch(lms::isVisible);
    assertThat(sync.summary)
        .anyMatch(line -> line.contains("hidden from the students: 2. Add --release"));

    assertThat(sync.release().values()).noneMatch(SyncOutcome::unreleased);
    assertThat(lms.accounts.keySet()).filteredOn(lms::isVisible).containsExactly(11L, 12L);
    sync.regraded.put(11L, "39");
    sync.push();
    assertThat(lms.gradeOf(11)).isEqualTo("39");
    assertThat(lms.isVisible(11)).isTrue();
    lms.requests.clear();
    sync.release();
    assertThat(lms.requests).noneMatch(lms::isWrite);
  }

  @Test
  void anExtensionIsTheStudentsDueDate() {
    sync.enrolFour();
    lms.accounts.get(11L).work.time = FakeLms.DUE + 60;
    lms.accounts.get(12L).work.time = FakeLms.DUE + 60;
    lms.accounts.get(12L).extension = FakeLms.DUE + 120;
    assertThat(sync.client().participants(false).subList(0, 3))
        .extracting(p -> p.work().due().getEpochSecond() - FakeLms.DUE + " " + p.work().isLate())
        .containsExactly("0 true", "120 false", "0 false");
  }

  @Test
  void anOverrideMayRemoveTheDueDate() {
    sync.enrolFour();
    lms.accounts.get(11L).work.time = FakeLms.DUE + 60;
    lms.accounts.get(11L).dueRemoved = true;
    assertThat(sync.client().participants(true).subList(0, 2))
        .extracting(p -> p.work().dueRemoved() + " " + p.work().isLate())
        .containsExactly("true false", "false false");
  }

  /** User, group, submission and participant ids are all small, so they overlap. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void everyMemberGetsTheGradeOfTheirOwnTeam(long seed) {
    Random random = new Random(seed);
    List<Long> ids = new ArrayList<>(LongStream.rangeClosed(1, 9).boxed().toList());
    Collections.shuffle(ids, random);
    List<String> expected = new ArrayList<>();
    for (int group = 1; !ids.isEmpty(); group++) {
      List<Long> members = ids.subList(0, Math.min(ids.size(), 1 + random.nextInt(3)));
      String points = group == 2 ? null : String.valueOf(group + 20);
      sync.enrolTeam(group, points, members.stream().mapToLong(id -> id).toArray());
      members.forEach(id -> expected.add(Objects.toString(points, "none")));
      members.clear();
    }
    lms.anonymous = seed % 2 == 0;
    assertThat(sync.push().values()).extracting(SyncOutcome::status).containsOnly(Status.SENT);
    assertThat(sync.grades()).isEqualTo(expected);
    assertThat(lms.requests).filteredOn(lms::isDownload).hasSize(lms.works.size());
    assertThat(String.join("\n", sync.summary).contains("Test Account")).isEqualTo(!lms.anonymous);
  }

  @Test
  void aStudentKeepsTheirNameInTheResultsWhenIdentitiesAreRevealed() throws IOException {
    sync.enrolFour();
    lms.anonymous = true;
    String name = sync.preview().get(12L).participant().name();
    lms.anonymous = false;
    assertThat(sync.preview().get(12L).participant().name()).isEqualTo(name);

    // A new student's own name and id spell the name that is taken.
    String[] parts = name.split("-", 2);
    long id = Long.parseLong(parts[1]);
    lms.accounts.remove(id);
    Files.writeString(results.resolve("sync/names.json"), "{\"12\":\"" + name + "\"}");
    lms.enrol(id, parts[0], "1");
    sync.push();
    assertThat(List.of(lms.gradeOf(12), lms.gradeOf(id))).containsExactly("17.5", "1");

    Files.writeString(results.resolve("sync/names.json"), "{\"11\":\"a\",\"12\":\"a\"}");
    assertThatThrownBy(sync::push).hasMessageContaining("names.json is damaged");
  }

  @Test
  void aWrongTokenIsNamedAsTheCause() {
    AssignmentPage page = AssignmentPage.parse(lms.page());
    assertThatThrownBy(() -> page.connect(new AccessToken("wrong-token"), SyncFixture.QUICK))
        .isInstanceOfSatisfying(
            LmsException.class,
            e -> assertThat(e.kind()).isEqualTo(LmsException.FailureKind.UNAUTHORIZED))
        .hasMessageContaining("Get a new token");
  }

  @Test
  void aResultsFolderServesOneAssignmentAndOneRun() {
    AssignmentPage page = AssignmentPage.parse(lms.page());
    SyncFolder held = new SyncFolder(results, page);
    assertThatThrownBy(() -> new SyncFolder(results, page)).hasMessageContaining("Another run");
    held.close();
    assertThatThrownBy(() -> new SyncFolder(results, AssignmentPage.parse(lms.page() + "1")))
        .hasMessageContaining("holds the results of " + lms.page() + ".");
  }
}
