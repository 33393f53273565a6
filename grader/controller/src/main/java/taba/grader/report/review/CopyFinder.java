package taba.grader.report.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static taba.grader.report.review.ReviewCase.OTHERS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults.FlagKind;
import taba.grader.report.review.Overlap.SharedCode;
import taba.grader.report.review.ReviewCase.Team;
import taba.grader.support.Numbers;
import taba.grader.support.Texts;

/**
 * Finds work that is the same as another's or as the reference solutions. Right answers are a few
 * near-identical lines, so only three things count: identical text, shared code that is improbable
 * for a class of this size, and a large shared part.
 */
final class CopyFinder {
  /** Chance should raise a flag in at most one class in 2 to the power of this. */
  private static final int MARGIN_BITS = 5;

  /** In a very small class, little is known of what is common. */
  private static final int MIN_BITS = 10;

  private static final int MIN_EXERCISES = 3;

  /** In instructions. Less than this, two students may well type alike into the same stub. */
  private static final int MIN_IDENTICAL_FILE = 30;

  /** A short text that more than this many hand in is what comes naturally, or was given out. */
  private static final int MAX_TWINS = 10;

  /** In instructions: five or six solutions. */
  private static final int LONG_WORK = 250;

  /** In instructions. There is hardly a second way to write a shorter solution. */
  private static final int MIN_SOLUTION = 20;

  private static final int IDENTICAL_STRENGTH = 100_000;
  private static final int MAX_NAMED = 3;
  private static final String SAME_CODE = "Apart from names, layout and comments, the code ";

  private final StoredWork references;
  private final WorkFingerprint referenceCode;

  /** The teams in groups that have the same code throughout. */
  private final List<List<Team>> groups;

  /** For each work in the index, its group. */
  private final List<List<Team>> indexed = new ArrayList<>();

  private final MethodIndex index;
  private final List<ReviewCase> cases = new ArrayList<>();

  private CopyFinder(List<Team> teams, StoredWork references) {
    this.references = references;
    this.referenceCode = new WorkFingerprint(references);
    this.groups =
        grouped(
            teams.stream().filter(team -> team.work().attemptsAnything).toList(),
            WorkFingerprint::identity);
    for (List<Team> group : groups) {
      // Copies of a long work must not make its code look common.
      for (int left = isLong(group) ? 1 : group.size(); left > 0; left--) {
        indexed.add(group);
      }
    }
    this.index = new MethodIndex(indexed.stream().map(CopyFinder::work).toList());
  }

  static List<ReviewCase> find(List<Team> teams, StoredWork references) {
    CopyFinder finder = new CopyFinder(teams, references);
    for (List<Team> group : finder.groups) {
      finder.compareWithin(group);
      finder.compareWithReferences(group);
    }
    finder.compareGroups();
    return finder.cases;
  }

  private static List<List<Team>> grouped(
      Collection<Team> teams, Function<WorkFingerprint, String> key) {
    return List.copyOf(
        teams.stream()
            .collect(groupingBy(team -> key.apply(team.work()), LinkedHashMap::new, toList()))
            .values());
  }

  private static WorkFingerprint work(List<Team> group) {
    return group.get(0).work();
  }

  private static boolean isLong(List<Team> group) {
    return work(group).size >= LONG_WORK;
  }

  private void compareWithin(List<Team> group) {
    if (group.size() == 1) {
      return;
    }
    Overlap overlap = new Overlap(work(group), group.get(1).work(), index, isLong(group) ? 1 : 2);
    List<List<Team>> byText = grouped(group, work -> work.digest);
    int few = 2 + Overlap.few(index.size());
    int size = work(group).size;
    for (List<Team> twins : byText) {
      boolean rare = size >= MIN_SOLUTION ? twins.size() <= MAX_TWINS : group.size() <= few;
      if (twins.size() > 1 && (rare || size >= Overlap.LARGE)) {
        String message = "The files are identical to those of " + OTHERS + ".";
        int strength = IDENTICAL_STRENGTH + size;
        cases.add(
            new ReviewCase(FlagKind.COPY, twins, twins, null, message, strength, longest(overlap)));
      }
    }
    if (byText.size() > 1) {
      copy(overlap, group, group).ifPresent(cases::add);
    }
  }

  private void compareGroups() {
    Set<List<String>> flagged = new HashSet<>();
    for (int at = 0; at < indexed.size(); at++) {
      List<Team> one = indexed.get(at);
      for (int candidate : index.candidates(at).toArray()) {
        List<Team> other = indexed.get(candidate);
        List<String> pair = List.of(one.get(0).first(), other.get(0).first());
        if (!pair.get(0).equals(pair.get(1)) && !flagged.contains(pair)) {
          Optional<ReviewCase> found =
              copy(new Overlap(work(one), work(other), index, 2), one, other);
          if (found.isPresent()) {
            cases.add(found.get());
            flagged.addAll(List.of(pair, List.of(pair.get(1), pair.get(0))));
          }
        }
      }
    }
  }

  private Optional<ReviewCase> copy(Overlap overlap, List<Team> one, List<Team> other) {
    boolean sameCode = one.get(0).equals(other.get(0));
    if ((sameCode || overlap.matches.size() >= MIN_EXERCISES)
        && isImprobable(overlap, index.size() * (index.size() - 1.0) / 2)) {
      return Optional.of(several(FlagKind.COPY, overlap, one, other, "that of " + OTHERS));
    }
    Predicate<SharedCode> sameFile =
        match ->
            match.size() >= MIN_IDENTICAL_FILE
                && match.mine().text != 0
                && match.mine().text == match.theirs().text;
    // In a group, the texts that were compared are only those of its first members.
    return overlap
        .rareMatch(sameFile)
        .filter(match -> one.size() + other.size() == (sameCode ? 4 : 2))
        .map(
            match ->
                single(
                    FlagKind.COPY,
                    match,
                    one,
                    other,
                    "The source file is identical to that of " + OTHERS + "."))
        .or(() -> overlap.largePart().map(part -> large(FlagKind.COPY, part, one, other, OTHERS)));
  }

  private void compareWithReferences(List<Team> group) {
    Overlap overlap = new Overlap(work(group), referenceCode, index, 1);
    if (overlap.matches.size() >= MIN_EXERCISES && isImprobable(overlap, index.size())) {
      cases.add(
          several(
              FlagKind.REFERENCE, overlap, group, List.of(), "that of the reference solutions"));
      return;
    }
    // One solution is enough if it is all that was handed in, or if even its name is the same.
    overlap
        .rareMatch(
            match ->
                match.size() >= MIN_SOLUTION
                    && match.size() == match.mine().size
                    && (overlap.isWhole() || match.mine().name == match.theirs().name))
        .map(
            match ->
                single(
                    FlagKind.REFERENCE,
                    match,
                    group,
                    List.of(),
                    SAME_CODE + "is the same as that of " + reference(match) + "."))
        .or(
            () ->
                overlap
                    .largePart()
                    .map(
                        part -> large(FlagKind.REFERENCE, part, group, List.of(), reference(part))))
        .ifPresent(cases::add);
  }

  private String reference(SharedCode shared) {
    return "the reference solution "
        + WorkFingerprint.simpleName(references.solutions().get(shared.theirs().position));
  }

  private static boolean isImprobable(Overlap overlap, double comparisons) {
    return overlap.surprise() >= Math.max(MIN_BITS, Overlap.log2(comparisons) + MARGIN_BITS);
  }

  private static ReviewCase several(
      FlagKind kind, Overlap overlap, List<Team> one, List<Team> other, String whose) {
    List<String> exercises = overlap.matches.stream().map(match -> match.mine().exercise).toList();
    boolean exact =
        overlap.matches.stream().allMatch(match -> match.mine().hash() == match.theirs().hash());
    String message = SAME_CODE + "is " + (exact ? "" : "all or mostly ") + "the same as " + whose;
    if (exercises.size() > 1) {
      message +=
          " in "
              + Numbers.count(exercises.size(), "exercise")
              + ": "
              + Texts.firstOf(exercises, MAX_NAMED);
    }
    return new ReviewCase(
        kind,
        one,
        other,
        exercises.size() == 1 ? exercises.get(0) : null,
        message + ".",
        overlap.matches.stream().mapToInt(SharedCode::size).sum(),
        longest(overlap));
  }

  private static ReviewCase large(
      FlagKind kind, SharedCode part, List<Team> one, List<Team> other, String whose) {
    String message =
        "Apart from names, layout and comments, a large piece of code (%s) is shared with %s."
            .formatted(Numbers.count(part.size(), "bytecode instruction"), whose);
    return single(kind, part, one, other, message);
  }

  private static ReviewCase single(
      FlagKind kind, SharedCode shared, List<Team> one, List<Team> other, String message) {
    return new ReviewCase(kind, one, other, shared.mine().exercise, message, shared.size(), shared);
  }

  private static @Nullable SharedCode longest(Overlap overlap) {
    return overlap.matches.stream().max(Comparator.comparingInt(SharedCode::size)).orElse(null);
  }
}
