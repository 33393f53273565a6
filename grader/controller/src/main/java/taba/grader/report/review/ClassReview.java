package taba.grader.report.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Assignment;
import taba.grader.model.BatchResults;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.model.BatchResults.ReviewFlag;
import taba.grader.report.review.Exhibits.FlagExhibit;
import taba.grader.report.review.Overlap.SharedCode;
import taba.grader.report.review.ReviewCase.Team;
import taba.grader.report.review.WorkFingerprint.SolutionFingerprint;

/** Collects a class's work from any thread, and then flags what a person should look at. */
public final class ClassReview {
  /** The strongest of a submission's flags of the kind copy are enough to go on. */
  private static final int MAX_COPY_FLAGS = 5;

  private static final int MAX_NAMED = 3;

  /** This bounds the size of the overview. */
  private static final int MAX_WITH_CODE = 100;

  /** One reason to find a solution unusual ranks with this many shared instructions. */
  private static final int STRENGTH_OF_REASON = 60;

  /** The scores with their flags, and the code to show with them. */
  public record ReviewedBatch(BatchResults results, Exhibits exhibits) {}

  private final SortedMap<String, WorkFingerprint> works = new TreeMap<>();
  private final Map<String, String> uploads = new HashMap<>();

  /** The members of a team have the same {@code upload}, and are not compared with each other. */
  public void add(String submission, String upload, StoredWork work) {
    WorkFingerprint fingerprint = new WorkFingerprint(work);
    synchronized (this) {
      works.put(submission, fingerprint);
      uploads.put(submission, upload);
    }
  }

  /** Compares all that was added. {@code stored} gives a submission's work again, by its name. */
  public synchronized ReviewedBatch finish(
      BatchResults results, Assignment assignment, Function<String, Optional<StoredWork>> stored) {
    StoredWork references = ReferenceWork.of(assignment);
    List<Team> teams = teams();
    List<ReviewCase> cases = new ArrayList<>(CopyFinder.find(teams, references));
    teams.forEach(team -> cases.addAll(unusual(team)));
    cases.sort(Comparator.comparingInt(one -> -one.strength()));

    ExhibitBuilder code = new ExhibitBuilder(stored, references);
    Map<String, List<ReviewFlag>> flags = new HashMap<>();
    List<FlagExhibit> queue = new ArrayList<>();
    for (ReviewCase one : cases) {
      if (raise(one, flags) && queue.size() < Exhibits.MAX_QUEUE) {
        queue.add(
            new FlagExhibit(
                Stream.concat(one.teams().stream(), one.counterparts().stream())
                    .flatMap(team -> team.submissions().stream())
                    .distinct()
                    .toList(),
                flag(one, one.exercise(), one.teams().get(0), one.counterparts()),
                queue.size() < MAX_WITH_CODE ? code.panes(one) : List.of()));
      }
    }
    return new ReviewedBatch(
        new BatchResults(
            results.title(),
            results.seed(),
            results.submissions().stream()
                .map(one -> one.withReview(flags.getOrDefault(one.submission(), List.of())))
                .toList(),
            results.faults(),
            results.notes()),
        new Exhibits(
            queue,
            StudentGroup.of(results).stream()
                .flatMap(group -> code.example(group, works).stream())
                .toList()));
  }

  private List<Team> teams() {
    Map<String, Team> teams = new LinkedHashMap<>();
    works.forEach(
        (name, work) ->
            teams
                .computeIfAbsent(
                    uploads.get(name) + work.digest, key -> new Team(new ArrayList<>(), work))
                .submissions()
                .add(name));
    return List.copyOf(teams.values());
  }

  private static List<ReviewCase> unusual(Team team) {
    List<ReviewCase> cases = new ArrayList<>();
    for (SolutionFingerprint solution : team.work().solutions) {
      if (!solution.unusual.isEmpty()) {
        cases.add(
            new ReviewCase(
                FlagKind.UNUSUAL,
                List.of(team),
                List.of(),
                solution.exercise,
                String.join(" ", solution.unusual).intern(),
                STRENGTH_OF_REASON * solution.unusual.size(),
                null));
      }
    }
    return cases;
  }

  /** Flags both sides, and says whether that gave anyone a flag. */
  private static boolean raise(ReviewCase one, Map<String, List<ReviewFlag>> flags) {
    boolean raised = false;
    for (Team team : one.teams()) {
      raised |= raise(team, flag(one, one.exercise(), team, one.counterparts()), flags);
    }
    if (!one.counterparts().equals(one.teams())) {
      // A helper may serve another exercise on the other side.
      SharedCode shared = one.shown();
      String exercise = one.exercise() == null || shared == null ? null : shared.theirs().exercise;
      for (Team team : one.counterparts()) {
        raised |= raise(team, flag(one, exercise, team, one.teams()), flags);
      }
    }
    return raised;
  }

  private static boolean raise(Team team, ReviewFlag flag, Map<String, List<ReviewFlag>> flags) {
    if (flag.kind() == FlagKind.COPY
        && flags.getOrDefault(team.first(), List.of()).stream()
                .filter(earlier -> earlier.kind() == FlagKind.COPY)
                .count()
            >= MAX_COPY_FLAGS) {
      return false;
    }
    team.submissions().forEach(s -> flags.computeIfAbsent(s, name -> new ArrayList<>()).add(flag));
    return true;
  }

  /** The flag that a team gets. It names the first few of the other teams. */
  private static ReviewFlag flag(
      ReviewCase one, @Nullable String exercise, Team team, List<Team> named) {
    List<String> names =
        named.stream()
            .filter(other -> !other.equals(team))
            .limit(MAX_NAMED)
            .map(other -> String.join(" with ", other.submissions()))
            .toList();
    boolean amongThem = !named.isEmpty() && one.counterparts().get(0).equals(one.teams().get(0));
    int more = named.size() - names.size() - (amongThem ? 1 : 0);
    String others = String.join(", ", names) + (more > 0 ? " and " + more + " more" : "");
    return new ReviewFlag(one.kind(), exercise, one.message().replace(ReviewCase.OTHERS, others));
  }
}
