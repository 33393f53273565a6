package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.outline.NewerSyntax;

/**
 * The class files that count. They may be older than the sources beside them, and dates do not
 * survive copying, so the sources win wherever they can be compiled, as in a clean build.
 */
final class ClassFileSelector {
  /** One top-level class with its nested classes, from one folder or archive. */
  private record Build(String family, FileLocation root, List<FoundClass> members) {
    boolean isBroken() {
      return members.stream().anyMatch(FoundClass::hasUnresolvedProblem);
    }
  }

  private static final Comparator<Build> PREFERRED =
      Comparator.comparing(Build::isBroken)
          .thenComparing(build -> build.members().get(0).location(), FileLocation.PREFERRED);

  private final SourceSelector sources;
  private final boolean canCompile;
  private final List<String> notes;
  private final SortedMap<String, byte[]> kept = new TreeMap<>();

  ClassFileSelector(
      List<FoundClass> found, SourceSelector sources, boolean canCompile, List<String> notes) {
    this.sources = sources;
    this.canCompile = canCompile;
    this.notes = notes;
    Map<String, Map<String, Build>> families = new TreeMap<>();
    for (FoundClass type : found) {
      // A multi-release JAR has every class outside this folder too.
      if (!type.location().inner().startsWith("META-INF/versions/")) {
        FileLocation root = type.root();
        families
            .computeIfAbsent(type.family(), unused -> new TreeMap<>())
            .computeIfAbsent(root.path(), path -> new Build(type.family(), root, new ArrayList<>()))
            .members()
            .add(type);
      }
    }
    families
        .values()
        .forEach(builds -> choose(builds.values().stream().sorted(PREFERRED).toList()));
  }

  SortedMap<String, byte[]> kept() {
    return kept;
  }

  private void choose(List<Build> builds) {
    Optional<FoundSource> source = sources.of(builds.get(0).family());
    if (source.isPresent()) {
      chooseBeside(source.get(), builds);
      return;
    }
    List<Build> current = builds.stream().filter(build -> !isLeftOver(build)).toList();
    if (!current.isEmpty()) {
      Build chosen = current.get(0);
      keep(chosen);
      current.forEach(build -> complete(build, chosen));
    } else if (builds.get(0).members().stream().anyMatch(FoundClass::implementsAnExercise)) {
      notes.add(
          "The class %s in %s was not graded: the project has no source for it under src."
              .formatted(builds.get(0).family().replace('/', '.'), describe(builds.get(0).root())));
    }
  }

  private void chooseBeside(FoundSource source, List<Build> builds) {
    Build best = builds.get(0);
    Optional<Build> packaged =
        builds.stream().filter(build -> isPackagedWith(source, build)).findFirst();
    Optional<String> obstacle = obstacle(source);
    if (packaged.isPresent() && !packaged.get().isBroken()) {
      keep(packaged.get());
    } else if (obstacle.isPresent() && !best.isBroken()) {
      keep(best);
      if (!source.outline().isTest()) {
        notes.add(
            "Class files in %s were graded, though they may be older than their sources: %s."
                .formatted(describe(best.root()), obstacle.get()));
      }
    } else if (packaged.isEmpty() && best.members().get(0).isPackaged()) {
      if (!best.root().isBuildOutput()) {
        notes.add(
            "Where a class of %s has its source in the submission, the source was graded."
                .formatted(describe(best.root())));
      }
    }
  }

  private Optional<String> obstacle(FoundSource source) {
    if (!canCompile) {
      return Optional.of("the grader's Java has no compiler");
    } else if (source.needsLibrary()) {
      return Optional.of("a source needs a library");
    }
    return source.outline().newerSyntax().map(NewerSyntax::need).map("a source uses "::concat);
  }

  /** A clean build would not make it again, since its source is gone or is a test. */
  private boolean isLeftOver(Build build) {
    return build.root().project().filter(sources::isProject).isPresent()
        && !FoundSource.isOfLibrary(build.family());
  }

  private static boolean isPackagedWith(FoundSource source, Build build) {
    return build.members().get(0).isPackaged()
        && build.root().archive().equals(source.location().archive());
  }

  private void keep(Build build) {
    build.members().stream()
        .sorted(Comparator.comparing(FoundClass::location, FileLocation.PREFERRED))
        .forEach(type -> kept.putIfAbsent(type.file().name(), type.file().bytes()));
  }

  /** Nested classes that were handed in apart from their outer class are still needed. */
  private void complete(Build build, Build chosen) {
    for (FoundClass type : build.members()) {
      byte[] graded = kept.putIfAbsent(type.file().name(), type.file().bytes());
      if (graded != null && !Arrays.equals(graded, type.file().bytes())) {
        notes.add(
            "The class %s is there more than once. A copy in %s was graded, and one in %s set aside."
                .formatted(
                    build.family().replace('/', '.'),
                    describe(chosen.root()),
                    describe(build.root())));
      }
    }
  }

  private static String describe(FileLocation root) {
    return root.path().isEmpty() ? "the top folder" : root.path().replaceFirst("/$", "");
  }
}
