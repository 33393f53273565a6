package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the source files to grade, where a submission has several for one class. */
final class SourceSelector {
  private static final Comparator<FoundSource> PREFERRED =
      Comparator.comparing((FoundSource source) -> !source.isNamedForItsType())
          .thenComparing(FoundSource::location, FileLocation.PREFERRED);

  private final List<FoundSource> kept = new ArrayList<>();
  private final Map<String, FoundSource> byClass = new HashMap<>();
  private final Set<String> projects = new HashSet<>();

  SourceSelector(List<FoundSource> found, List<String> notes) {
    found.forEach(
        source -> FileLocation.projectOf(source.location().path()).ifPresent(projects::add));
    // Skip src/test, as a build does when it makes the JAR.
    boolean hasMain = found.stream().anyMatch(source -> isUnder("/src/main/", source));
    found.stream()
        .filter(source -> !hasMain || !isUnder("/src/test/", source))
        .sorted(PREFERRED)
        .forEach(source -> consider(source, notes));
  }

  List<FoundSource> kept() {
    return kept;
  }

  Optional<FoundSource> of(String className) {
    return Optional.ofNullable(byClass.get(className));
  }

  /** Whether this folder has sources under {@code src}. */
  boolean isProject(String folder) {
    return projects.contains(folder);
  }

  private void consider(FoundSource source, List<String> notes) {
    List<String> names = source.outline().classNames();
    FoundSource existing =
        !names.isEmpty() && names.stream().allMatch(byClass::containsKey)
            ? byClass.get(names.get(0))
            : null;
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
        && !supertypes(existing).containsAll(supertypes(source));
  }

  private static Set<String> supertypes(FoundSource source) {
    return source.outline().supertypes().values().stream()
        .flatMap(Collection::stream)
        .collect(Collectors.toSet());
  }

  private static boolean isUnder(String folder, FoundSource source) {
    return ("/" + source.location().path()).contains(folder);
  }
}
