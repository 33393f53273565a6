package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Chooses the source files to grade, where a submission has several for one class. */
final class SourceSelector {
  private final List<FoundSource> kept = new ArrayList<>();
  private final Map<String, FoundSource> byClass = new HashMap<>();
  private final Set<String> projects = new HashSet<>();

  SourceSelector(List<FoundSource> found, NameResolver names, List<String> notes) {
    found.forEach(
        source -> FileLocation.projectOf(source.location().path()).ifPresent(projects::add));
    // Skip src/test, as a build does when it makes the JAR.
    boolean hasMain = found.stream().anyMatch(source -> source.location().isUnder("src/main"));
    Map<String, List<FoundSource>> copies = new TreeMap<>();
    List<FoundSource> built = new ArrayList<>();
    for (FoundSource source : found) {
      String path = source.location().path();
      if (isBuiltFromSources(source.location())) {
        built.add(source);
      } else if (!hasMain || !isInTestFolder(source)) {
        copies
            .computeIfAbsent(source.mainClass().orElse("/" + path), unused -> new ArrayList<>())
            .add(source);
      } else if (names.mayHoldSolution(source.outline())) {
        notes.add(
            path
                + " was not graded: a build leaves src/test out. If it holds a solution, move it"
                + " to src/main/java.");
      }
    }
    CopyRanker ranker = new CopyRanker(copies.values());
    // A file that is named for its class goes before one that only repeats that class.
    copies.values().stream()
        .map(ranker::rank)
        .sorted(Comparator.comparing(ranked -> !ranked.get(0).isNamedForItsType()))
        .forEach(ranked -> ranked.forEach(source -> consider(source, ranked.get(0), notes)));
    for (FoundSource source : built) {
      source
          .mainClass()
          .filter(name -> !byClass.containsKey(name) && names.mayHoldSolution(source.outline()))
          .ifPresent(name -> notes.add(source.location().leftOverNote(name)));
    }
  }

  /** Leaves out a source whose class is graded from other class files, unless it has more. */
  void supersede(FoundSource source) {
    if (source.outline().types().size() == 1) {
      kept.remove(source);
    }
  }

  List<FoundSource> kept() {
    return kept;
  }

  Optional<FoundSource> of(String className) {
    return Optional.ofNullable(byClass.get(className));
  }

  /**
   * Whether it is in the build folder of a project that has sources, which a clean build empties.
   */
  boolean isBuiltFromSources(FileLocation location) {
    return location.project().filter(projects::contains).isPresent();
  }

  private void consider(FoundSource source, FoundSource best, List<String> notes) {
    List<String> names = source.outline().classNames();
    boolean isRepeat =
        !names.isEmpty() && (!source.equals(best) || names.stream().allMatch(byClass::containsKey));
    FoundSource existing = isRepeat ? byClass.get(source.mainClass().orElseThrow()) : null;
    if (existing == null || isDifferentSolution(source, existing)) {
      // If two kept files clash, the compiler reports it for the exercises affected.
      kept.add(source);
      names.forEach(name -> byClass.putIfAbsent(name, source));
    } else if (!existing.text().equals(source.text()) && !source.location().isBuildOutput()) {
      notes.add(
          "%s was ignored: %s declares the same class."
              .formatted(source.location().path(), existing.location().path()));
    }
  }

  private static boolean isDifferentSolution(FoundSource source, FoundSource existing) {
    return source.location().nesting() == existing.location().nesting()
        && !source.location().isBuildOutput()
        && !supertypes(source).isEmpty()
        && Collections.disjoint(supertypes(existing), supertypes(source));
  }

  private static Set<String> supertypes(FoundSource source) {
    return source.outline().supertypes().values().stream()
        .flatMap(Collection::stream)
        .collect(Collectors.toSet());
  }

  /** In Eclipse's layout, src/test is no such folder: it holds the package {@code test}. */
  private static boolean isInTestFolder(FoundSource source) {
    FileLocation location = source.location();
    String asPackage = "/src/" + source.outline().folder() + location.fileName();
    return location.isUnder("src/test") && !("/" + location.path()).endsWith(asPackage);
  }
}
