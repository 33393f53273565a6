package taba.grader.report.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.model.SourceLocation;
import taba.grader.report.review.Exhibits.CodePane;
import taba.grader.report.review.Exhibits.GroupExample;
import taba.grader.report.review.Overlap.SharedCode;
import taba.grader.report.review.ReviewCase.Team;
import taba.grader.report.review.StoredWork.StoredSolution;
import taba.grader.report.review.WorkFingerprint.SolutionFingerprint;

/** Reads back the few submissions whose code the overview shows. */
final class ExhibitBuilder {
  private final Function<String, Optional<StoredWork>> stored;
  private final StoredWork references;

  ExhibitBuilder(Function<String, Optional<StoredWork>> stored, StoredWork references) {
    this.stored = stored;
    this.references = references;
  }

  /** The flagged code, and beside it the code that it is like or unlike. */
  List<CodePane> panes(ReviewCase flagged) {
    Team team = flagged.teams().get(0);
    SharedCode shared = flagged.shown();
    List<CodePane> panes = new ArrayList<>();
    if (shared != null) {
      stored
          .apply(team.first())
          .ifPresent(work -> panes.add(side(work, team.first(), shared.mine(), shared.theirs())));
    } else {
      stored
          .apply(team.first())
          .flatMap(w -> whole(w, team.first(), flagged))
          .ifPresent(panes::add);
    }
    if (flagged.kind() == FlagKind.COPY) {
      List<Team> others = flagged.counterparts();
      String other = others.get(others.get(0).equals(team) ? 1 : 0).first();
      stored
          .apply(other)
          .flatMap(
              work ->
                  shared == null
                      ? whole(work, other, flagged)
                      : Optional.of(side(work, other, shared.theirs(), shared.mine())))
          .ifPresent(panes::add);
    } else if (shared != null) {
      StoredSolution reference = references.solutions().get(shared.theirs().position);
      panes.add(side(references, reference, "Reference solution", shared.theirs(), shared.mine()));
    } else {
      whole(references, "Reference solution", flagged).ifPresent(panes::add);
    }
    panes.removeIf(pane -> pane.lines().isEmpty());
    return panes;
  }

  private static CodePane side(
      StoredWork work, String name, SolutionFingerprint own, SolutionFingerprint other) {
    return side(work, work.solution(own.exercise).orElseThrow(), name, own, other);
  }

  /** If only some of the methods are shared, those are marked. */
  private static CodePane side(
      StoredWork work,
      StoredSolution solution,
      String name,
      SolutionFingerprint own,
      SolutionFingerprint other) {
    boolean partly = !Arrays.equals(own.methods, other.methods);
    return new CodePanes(
            work,
            solution,
            List.of(),
            method ->
                partly && Arrays.binarySearch(other.methods, WorkFingerprint.packed(method)) >= 0)
        .titled(name + ": " + solution.exercise());
  }

  /** The solution to the flag's exercise, or else the first, with what is unusual in it marked. */
  private static Optional<CodePane> whole(StoredWork work, String name, ReviewCase flagged) {
    String exercise = flagged.exercise();
    return (exercise == null ? work.solutions().stream().findFirst() : work.solution(exercise))
        .map(
            solution -> {
              List<SourceLocation> places = new ArrayList<>(solution.places());
              solution.evidence().unusual().forEach(reason -> places.addAll(reason.places()));
              return new CodePanes(work, solution, places, method -> false)
                  .titled(name + ": " + solution.exercise());
            });
  }

  /**
   * The member whose code the most others share, and of those the shortest. Code with its source
   * comes before code without, and an unusual solution last.
   */
  Optional<GroupExample> example(StudentGroup group, Map<String, WorkFingerprint> works) {
    Map<String, SolutionFingerprint> members = new LinkedHashMap<>();
    Map<Long, Integer> counts = new HashMap<>();
    for (String name : group.submissions()) {
      WorkFingerprint work = works.get(name);
      for (SolutionFingerprint solution :
          work == null ? List.<SolutionFingerprint>of() : work.solutions) {
        if (solution.exercise.equals(group.exercise())) {
          members.put(name, solution);
          counts.merge(solution.hash(), 1, Integer::sum);
        }
      }
    }
    Comparator<SolutionFingerprint> typicalFirst =
        Comparator.<SolutionFingerprint>comparingInt(solution -> solution.unusual.size())
            .thenComparing(solution -> solution.text == 0)
            .thenComparingInt(solution -> -counts.getOrDefault(solution.hash(), 0))
            .thenComparingInt(solution -> solution.size);
    String name =
        members.entrySet().stream()
            .min(Map.Entry.comparingByValue(typicalFirst))
            .map(Map.Entry::getKey)
            .orElse(group.submissions().get(0));
    return stored
        .apply(name)
        .flatMap(
            work ->
                work.solution(group.exercise())
                    .map(
                        solution ->
                            new GroupExample(
                                group.exercise(),
                                group.label(),
                                name,
                                solution.message(),
                                new CodePanes(work, solution, solution.places(), method -> false)
                                    .titled("Example: " + name))));
  }
}
