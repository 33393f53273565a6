package taba.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import taba.grader.batch.BatchGrader;
import taba.grader.batch.BatchOutcome;
import taba.grader.gradebook.CourseGrader;
import taba.grader.gradebook.remote.LmsClient;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteAssignment;
import taba.grader.gradebook.remote.SubmittedWork;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.gradebook.remote.http.RetryPolicy;
import taba.grader.gradebook.remote.sync.AssignmentGuard;
import taba.grader.gradebook.remote.sync.AssignmentPage;
import taba.grader.gradebook.remote.sync.DueGrade;
import taba.grader.gradebook.remote.sync.GradePusher;
import taba.grader.gradebook.remote.sync.OverwriteChoice;
import taba.grader.gradebook.remote.sync.PushOptions;
import taba.grader.gradebook.remote.sync.ScoreConverter;
import taba.grader.gradebook.remote.sync.ScoreMatcher;
import taba.grader.gradebook.remote.sync.StableNames;
import taba.grader.gradebook.remote.sync.SubmissionFetcher;
import taba.grader.gradebook.remote.sync.SyncFolder;
import taba.grader.gradebook.remote.sync.SyncOutcome;
import taba.grader.gradebook.remote.sync.SyncSummary;
import taba.grader.intake.FetchedSubmission;
import taba.grader.intake.SolutionFinder;
import taba.grader.model.Assignment;
import taba.grader.model.CoursePolicy;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsPaths;
import taba.grader.report.terminal.BatchSummaryText;
import taba.grader.report.terminal.ProgressDisplay;
import taba.grader.report.terminal.SafeConsole;
import taba.grader.support.Numbers;

/** The command {@code taba sync}. */
@Command(
    name = "sync",
    description = "Fetches a class from Moodle or Canvas, grades it, and sends the grades back.",
    footer = {
      "",
      "The token comes from the variable TABA_TOKEN, or is asked for.",
      "Run it again to resume, or when more has been handed in: nothing is sent twice.",
      "",
      "Examples:",
      "  taba sync 'https://moodle.example.edu/mod/assign/view.php?id=42' \\",
      "      --assignment lab3.yaml --out results",
      "  taba sync https://canvas.example.edu/courses/7/assignments/42 \\",
      "      --assignment lab3.yaml --out results --push"
    })
final class SyncCommand implements Callable<Integer> {
  @Parameters(paramLabel = "URL", description = "The assignment's page, as the browser shows it.")
  private String url = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where the submissions, the reports and the record of what was sent go.")
  private Path out = Path.of("");

  @Option(
      names = "--push",
      description =
          "Send the grades, comments and reports. Without it, only show what would change.")
  private boolean push;

  @Option(
      names = "--release",
      description =
          "Also show the students grades that the LMS holds back until they are released or posted.")
  private boolean release;

  @Option(
      names = "--overwrite",
      paramLabel = "NAME",
      split = ",",
      description =
          "Replace what a person entered for this student, named as sync lists them, or for \"all\". May be repeated.")
  private List<String> overwrite = new ArrayList<>();

  @Option(
      names = "--scale",
      negatable = true,
      description = "Where the LMS has another maximum: convert the scores to it, or do not.")
  private @Nullable Boolean scale;

  @Option(
      names = "--adjustments",
      paramLabel = "FILE",
      description = "A sheet that sets scores and due dates. Later runs remember it.")
  private @Nullable Path adjustments;

  @Option(
      names = "--change-assignment",
      description = "Go on although the folder was last used with another assignment file.")
  private boolean changeAssignment;

  @Mixin private AssignmentOptions options = new AssignmentOptions();
  @Mixin private SandboxOption sandbox = new SandboxOption();
  @Mixin private JobsOption jobs = new JobsOption();

  /** Every student with work has one, once the run has ended. */
  private final List<SyncOutcome> outcomes = new ArrayList<>();

  @Override
  public Integer call() {
    AssignmentPage page = AssignmentPage.parse(url);
    jobs.validate();
    sandbox.mode();
    Assignment assignment = options.assignment();
    CoursePolicy policy = options.policy();
    try {
      LmsClient client = page.connect(TokenPrompt.read(page.origin()), RetryPolicy.DEFAULT);
      return sync(page, client, assignment, policy);
    } catch (LmsException e) {
      throw new UsageException(e.reason(), e);
    }
  }

  private int sync(
      AssignmentPage page, LmsClient client, Assignment assignment, CoursePolicy policy) {
    RemoteAssignment remote = client.assignment();
    ScoreConverter converter = new ScoreConverter(assignment, remote, scale);
    if (release && remote.releaseRefusal() != null) {
      throw new UsageException("Leave out --release. " + remote.releaseRefusal());
    }
    List<Participant> listed = client.participants(policy.late() != null);
    SafeConsole console = SafeConsole.out();
    console.println(
        "%s: \"%s\", with %s"
            .formatted(remote.system(), remote.title(), Numbers.count(listed.size(), "student")));

    try (SyncFolder folder = new SyncFolder(out, page)) {
      if (!changeAssignment) {
        AssignmentGuard.requireSameAsLast(out, assignment);
      }
      List<Participant> participants =
          new ArrayList<>(StableNames.apply(listed, remote.anonymous(), folder));
      PushOptions asked =
          new PushOptions(push, release, OverwriteChoice.of(overwrite, participants));
      GradePusher pusher = new GradePusher(client, folder, asked);
      SubmissionFetcher fetcher = new SubmissionFetcher(client, folder);
      SolutionFinder finder = new SolutionFinder(assignment);
      List<Participant> fetched = new ArrayList<>();
      for (Participant latest : fetch(fetcher, participants)) {
        try {
          Participant counted = fetcher.fetchLastSolution(latest, finder::holdsSolution);
          participants.set(participants.indexOf(latest), counted);
          fetched.add(counted);
        } catch (LmsException e) {
          outcomes.add(SyncOutcome.notDelivered(latest, null, e.reason()));
        }
      }
      boolean faulty = false;
      if (!fetched.isEmpty()) {
        BatchOutcome graded =
            grade(fetched, folder, assignment, policy, remote.deductsForLateness());
        faulty = !graded.results().faults().isEmpty();
        print(graded);
        ScoreMatcher.Matching matching =
            ScoreMatcher.match(fetched, graded.results(), converter, new ResultsPaths(out));
        outcomes.addAll(matching.withheld());
        List<DueGrade> due = matching.due();
        try (ProgressDisplay progress =
            new ProgressDisplay(push ? "Sending" : "Comparing", due.size(), SafeConsole.err())) {
          outcomes.addAll(pusher.deliver(due, progress::step));
        }
      }
      outcomes.addAll(pusher.findWithdrawn(participants));
      SyncSummary summary = new SyncSummary(remote, asked, participants, outcomes);
      summary.lines().forEach(console::println);
      if (faulty) {
        return ExitCodes.FAULT;
      }
      return push && !summary.isEverythingDelivered() ? ExitCodes.NOT_ACCEPTED : ExitCodes.OK;
    }
  }

  /** Gives those whose latest work is now in their folder. */
  private List<Participant> fetch(SubmissionFetcher fetcher, List<Participant> participants) {
    List<Participant> ready = new ArrayList<>(participants);
    ready.removeIf(participant -> participant.work() == null);
    List<Participant> outdated = fetcher.outdated(participants);
    int unchanged = ready.size() - outdated.size();
    try (ProgressDisplay progress =
        new ProgressDisplay("Fetching", outdated.size(), SafeConsole.err())) {
      for (Participant participant : outdated) {
        Optional<String> failure = fetcher.fetch(participant);
        if (failure.isPresent()) {
          ready.remove(participant);
          outcomes.add(SyncOutcome.notDelivered(participant, null, failure.get()));
        }
        progress.step();
      }
    }
    SafeConsole.out()
        .println(
            "Submissions: %d fetched, %d unchanged\n"
                .formatted(ready.size() - unchanged, unchanged));
    return ready;
  }

  private BatchOutcome grade(
      List<Participant> fetched,
      SyncFolder folder,
      Assignment assignment,
      CoursePolicy policy,
      boolean lmsDeducts) {
    List<FetchedSubmission> submissions = new ArrayList<>();
    for (Participant one : fetched) {
      SubmittedWork work = one.requireWork();
      submissions.add(
          new FetchedSubmission(
              folder.submission(one),
              one.student(),
              work.handedIn(),
              work.due(),
              work.dueRemoved(),
              lmsDeducts,
              SubmissionFetcher.fingerprint(work)));
    }
    try (ProgressReporter progress = new ProgressReporter()) {
      BatchGrader grader = new BatchGrader(assignment, sandbox.workers(), progress);
      progress.onInterrupt(grader::cancel);
      return new CourseGrader(grader, policy, adjustments)
          .grade(submissions, out, jobs.count(assignment));
    }
  }

  private void print(BatchOutcome graded) {
    SafeConsole console = SafeConsole.out();
    console.print(BatchSummaryText.lines(graded.results(), console));
    console.print(BatchSummaryText.changes(graded.changes()));
    console.println("\n" + sandbox.summary());
    console.println("Overview: " + new ResultsPaths(out).overview() + "\n");
    SafeConsole.err().print(BatchSummaryText.faults(graded.results().faults()));
  }
}
