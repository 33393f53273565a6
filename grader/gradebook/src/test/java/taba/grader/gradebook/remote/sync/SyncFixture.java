package taba.grader.gradebook.remote.sync;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import taba.grader.gradebook.remote.FakeLms;
import taba.grader.gradebook.remote.FakeLms.Account;
import taba.grader.gradebook.remote.LmsClient;
import taba.grader.gradebook.remote.LoopbackServer;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.http.AccessToken;
import taba.grader.gradebook.remote.http.RetryPolicy;

/**
 * Runs the steps of a sync against a fake LMS, with no grader: the grade that is due is the number
 * in the file that was downloaded, so a grade that reaches the wrong student shows.
 */
final class SyncFixture {
  static final RetryPolicy QUICK = new RetryPolicy(Duration.ofSeconds(30), 2, Duration.ofMillis(1));

  final FakeLms lms;
  final Path results;

  /** Points that are due in place of those in the file, by user id. */
  final Map<Long, String> regraded = new HashMap<>();

  String reportStyle = "a";
  List<String> summary = List.of();

  SyncFixture(FakeLms lms, Path results) {
    this.lms = lms;
    this.results = results;
  }

  /** The settings of a Moodle assignment named "Lab", for tests that need no server. */
  static RemoteAssignment moodleLab(BigDecimal maximum) {
    return new RemoteAssignment(
        "Moodle", "Lab", maximum, false, false, false, true, true, true, null, List.of());
  }

  /** Two namesakes, a third student, and one who handed in nothing. */
  void enrolFour() {
    lms.enrol(11, "Test Account", "40");
    lms.enrol(12, "Test Account", "17.5");
    lms.enrol(13, "Tést Thrée", "0");
    lms.enrol(14, "Test Four", null);
  }

  void enrolTeam(long group, String points, long... users) {
    lms.teams = true;
    Account[] members =
        Arrays.stream(users)
            .mapToObj(id -> lms.enrol(id, "Test Account", null))
            .toArray(Account[]::new);
    Stream.of(members).forEach(member -> member.group = group);
    if (points != null) {
      lms.handIn(points, members);
    }
  }

  LmsClient client() {
    return AssignmentPage.parse(lms.page()).connect(new AccessToken(LoopbackServer.TOKEN), QUICK);
  }

  List<String> grades() {
    return lms.accounts.keySet().stream().map(lms::gradeOf).toList();
  }

  Map<Long, SyncOutcome> preview() {
    return run(false, false);
  }

  Map<Long, SyncOutcome> push(String... overwrite) {
    return run(true, false, overwrite);
  }

  Map<Long, SyncOutcome> release() {
    return run(true, true);
  }

  String journal() throws IOException {
    return Files.readString(results.resolve("sync/sent.jsonl"));
  }

  private Map<Long, SyncOutcome> run(boolean push, boolean release, String... overwrite) {
    LmsClient client = client();
    try (SyncFolder folder = new SyncFolder(results, AssignmentPage.parse(lms.page()))) {
      List<Participant> participants =
          StableNames.apply(client.participants(true), client.assignment().anonymous(), folder);
      SubmissionFetcher fetcher = new SubmissionFetcher(client, folder);
      List<SyncOutcome> outcomes = new ArrayList<>();
      for (Participant one : fetcher.outdated(participants)) {
        fetcher.fetch(one).ifPresent(why -> outcomes.add(SyncOutcome.notDelivered(one, null, why)));
      }
      List<Participant> failed = fetcher.outdated(participants);
      participants =
          participants.stream()
              .map(
                  p ->
                      p.work() == null || failed.contains(p)
                          ? p
                          : fetcher.fetchLastSolution(p, SyncFixture::holdsSolution))
              .toList();
      List<DueGrade> due =
          participants.stream()
              .filter(p -> p.work() != null && !failed.contains(p))
              .map(p -> due(p, folder))
              .toList();
      PushOptions options =
          new PushOptions(push, release, OverwriteChoice.of(List.of(overwrite), participants));
      GradePusher pusher = new GradePusher(client, folder, options);
      outcomes.addAll(pusher.deliver(due, () -> {}));
      outcomes.addAll(pusher.findWithdrawn(participants));
      summary = new SyncSummary(client.assignment(), options, participants, outcomes).lines();
      return outcomes.stream()
          .collect(Collectors.toMap(o -> Long.valueOf(o.participant().userId()), o -> o));
    }
  }

  private static boolean holdsSolution(Path work) {
    return !Files.exists(work.resolve("OnlyATest.java"));
  }

  private DueGrade due(Participant participant, SyncFolder folder) {
    try {
      String earned = Files.readString(folder.submission(participant).resolve("Solution.java"));
      String points = regraded.getOrDefault(Long.valueOf(participant.userId()), earned);
      Path report = results.resolve(participant.name() + ".html");
      Files.writeString(
          report, "<" + reportStyle + ">Report é of " + participant.userId() + ": " + points);
      return new DueGrade(participant, new BigDecimal(points), "convolve: a < b & c", report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
