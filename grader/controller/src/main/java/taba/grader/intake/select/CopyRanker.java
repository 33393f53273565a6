package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import taba.grader.outline.MethodBodies;

/** Orders the copies of a class, the one that the student most likely meant first. */
final class CopyRanker {
  private record RankedCopy(int index, SubmittedCopy copy, int stubs, VersionMarks marks) {
    FileLocation location() {
      return copy.location();
    }
  }

  /** The folders with a stub that is attempted elsewhere. Their helpers go with the stub. */
  private final Set<String> foldersWithStubs = new HashSet<>();

  /** For all the classes of a submission, each with its copies. */
  CopyRanker(Collection<? extends List<? extends SubmittedCopy>> classes) {
    for (List<? extends SubmittedCopy> copies : classes) {
      if (copies.size() > 1) {
        describe(copies).stream()
            .filter(copy -> copy.stubs() > 0)
            .forEach(copy -> foldersWithStubs.add(copy.location().home()));
      }
    }
  }

  <T extends SubmittedCopy> List<T> rank(List<T> copies) {
    if (copies.size() == 1) {
      return copies;
    }
    Set<String> projects =
        copies.stream()
            .flatMap(copy -> FileLocation.projectOf(copy.location().path()).stream())
            .collect(Collectors.toSet());
    Comparator<RankedCopy> order =
        Comparator.comparingInt(RankedCopy::stubs)
            .thenComparingInt(copy -> copy.marks().backupWords())
            .thenComparing(copy -> copy.location().isBuildOutput())
            .thenComparing(copy -> copy.location().isBesideSourcesOf(projects))
            .thenComparing(copy -> copy.copy() instanceof FoundSource s && !s.hasJavaName())
            .thenComparing(copy -> !copy.copy().isNamedForItsType())
            .thenComparing(RankedCopy::marks, VersionMarks.LATEST_FIRST)
            .thenComparing(copy -> !copy.location().isUnder("src/main"))
            .thenComparing(copy -> !copy.location().isUnder("src"))
            .thenComparing(copy -> foldersWithStubs.contains(copy.location().home()))
            .thenComparing(RankedCopy::location, FileLocation.NEAREST_FIRST);
    return describe(copies).stream().sorted(order).map(copy -> copies.get(copy.index())).toList();
  }

  /**
   * Compares a source with class files. Negative if the first is meant, positive if the second is,
   * and 0 unless one is a stub, a backup or an earlier version.
   */
  static int compareIntent(SubmittedCopy first, SubmittedCopy second) {
    List<RankedCopy> both = describe(List.of(first, second));
    Comparator<RankedCopy> order =
        Comparator.comparingInt(RankedCopy::stubs)
            .thenComparingInt(copy -> copy.marks().backupWords());
    // A JAR's name, such as lab-1.0.jar, does not make it later than the project that built it.
    boolean sameProject =
        second.location().isBesideSourcesOf(Set.of(first.location().home()))
            || second.location().isBuildOutput();
    return (sameProject ? order : order.thenComparing(RankedCopy::marks, VersionMarks.LATEST_FIRST))
        .compare(both.get(0), both.get(1));
  }

  static boolean isLessAttempted(SubmittedCopy copy, SubmittedCopy other) {
    List<RankedCopy> both = describe(List.of(copy, other));
    return both.get(0).stubs() > both.get(1).stubs();
  }

  private static List<RankedCopy> describe(List<? extends SubmittedCopy> copies) {
    List<MethodBodies> methods = new ArrayList<>();
    Set<String> attempted = new HashSet<>();
    for (SubmittedCopy copy : copies) {
      MethodBodies own = copy.methods();
      methods.add(own);
      attempted.addAll(own.attempts());
    }
    List<VersionMarks> marks =
        VersionMarks.of(copies.stream().map(copy -> copy.location().path()).toList());
    return IntStream.range(0, copies.size())
        .mapToObj(
            at ->
                new RankedCopy(
                    at, copies.get(at), countStubs(methods.get(at), attempted), marks.get(at)))
        .toList();
  }

  /** How many methods this copy leaves as stubs that another copy attempts. */
  private static int countStubs(MethodBodies own, Set<String> attempted) {
    return (int) own.stubs().stream().filter(attempted::contains).count();
  }
}
