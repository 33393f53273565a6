package taba.grader.intake.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import taba.grader.outline.NewerSyntax;

/**
 * Chooses the class files to grade. A class file may be older than its source, and timestamps do
 * not survive copying, so a source that can be compiled is preferred, as in a clean build.
 */
final class ClassFileSelector {
  /** One top-level class with its nested classes, from one folder or archive. */
  private record ClassGroup(String topLevelName, FileLocation root, List<FoundClass> members) {
    boolean isBroken() {
      return members.stream().anyMatch(FoundClass::hasUnresolvedProblem);
    }
  }

  private static final Comparator<ClassGroup> PREFERRED =
      Comparator.comparing(ClassGroup::isBroken)
          .thenComparing(group -> group.members().get(0).location(), FileLocation.PREFERRED);

  private final SourceSelector sources;
  private final boolean canCompile;
  private final List<String> notes;
  private final Set<String> submitted;
  private final SortedMap<String, byte[]> kept = new TreeMap<>();

  ClassFileSelector(
      List<FoundClass> found, SourceSelector sources, boolean canCompile, List<String> notes) {
    this.sources = sources;
    this.canCompile = canCompile;
    this.notes = notes;
    submitted = found.stream().map(type -> type.file().name()).collect(Collectors.toSet());
    Map<String, Map<String, ClassGroup>> byTopLevelName = new TreeMap<>();
    for (FoundClass type : found) {
      // A multi-release JAR has every class outside this folder too.
      if (!type.location().inner().startsWith("META-INF/versions/")) {
        FileLocation root = type.root();
        byTopLevelName
            .computeIfAbsent(type.topLevelName(), unused -> new TreeMap<>())
            .computeIfAbsent(
                root.path(), path -> new ClassGroup(type.topLevelName(), root, new ArrayList<>()))
            .members()
            .add(type);
      }
    }
    byTopLevelName
        .values()
        .forEach(groups -> choose(groups.values().stream().sorted(PREFERRED).toList()));
  }

  SortedMap<String, byte[]> kept() {
    return kept;
  }

  private void choose(List<ClassGroup> groups) {
    Optional<FoundSource> source = sources.of(groups.get(0).topLevelName());
    if (source.isPresent()) {
      chooseBeside(source.get(), groups);
      return;
    }
    List<ClassGroup> current = groups.stream().filter(group -> !isLeftOver(group)).toList();
    if (!current.isEmpty()) {
      ClassGroup chosen = current.get(0);
      keep(chosen);
      current.forEach(group -> complete(group, chosen));
    } else if (groups.get(0).members().stream().anyMatch(this::mayBeSolution)) {
      notes.add(
          "The class %s in %s was not graded: the project has no source for it under src."
              .formatted(
                  groups.get(0).topLevelName().replace('/', '.'), describe(groups.get(0).root())));
    }
  }

  /**
   * Whether a supertype comes from outside the submission, the JDK and the known libraries, as the
   * interface of every exercise does, built in or an instructor's own.
   */
  private boolean mayBeSolution(FoundClass type) {
    return type.file().supertypes().stream()
        .filter(name -> !submitted.contains(name) && sources.of(name).isEmpty())
        .filter(
            name ->
                !name.startsWith("taba/api/")
                    && !LibraryFilter.isTool(name)
                    && !FoundSource.isOfLibrary(name))
        .anyMatch(
            name -> ClassLoader.getPlatformClassLoader().getResource(name + ".class") == null);
  }

  private void chooseBeside(FoundSource source, List<ClassGroup> groups) {
    ClassGroup best = groups.get(0);
    Optional<ClassGroup> packaged =
        groups.stream().filter(group -> isPackagedWith(source, group)).findFirst();
    Optional<String> whyNotCompilable = whyNotCompilable(source);
    if (packaged.isPresent() && !packaged.get().isBroken()) {
      keep(packaged.get());
    } else if (whyNotCompilable.isPresent() && !best.isBroken()) {
      keep(best);
      if (!source.outline().isTest()) {
        notes.add(
            "Class files in %s were graded, though they may be older than their sources: %s."
                .formatted(describe(best.root()), whyNotCompilable.get()));
      }
    } else if (packaged.isEmpty() && best.members().get(0).isPackaged()) {
      if (!best.root().isBuildOutput()) {
        notes.add(
            "Some classes in %s were also submitted as sources. The sources were graded."
                .formatted(describe(best.root())));
      }
    }
  }

  private Optional<String> whyNotCompilable(FoundSource source) {
    if (!canCompile) {
      return Optional.of("the grader's Java has no compiler");
    } else if (source.needsLibrary()) {
      return Optional.of("a source needs a library");
    }
    return source.outline().newerSyntax().map(NewerSyntax::need).map("a source uses "::concat);
  }

  /** Whether it is stale build output: its project has no source for it, or only a test. */
  private boolean isLeftOver(ClassGroup group) {
    return group.root().project().filter(sources::isProject).isPresent()
        && !FoundSource.isOfLibrary(group.topLevelName());
  }

  private static boolean isPackagedWith(FoundSource source, ClassGroup group) {
    return group.members().get(0).isPackaged()
        && group.root().archive().equals(source.location().archive());
  }

  private void keep(ClassGroup group) {
    group.members().stream()
        .sorted(Comparator.comparing(FoundClass::location, FileLocation.PREFERRED))
        .forEach(type -> kept.putIfAbsent(type.file().name(), type.file().bytes()));
  }

  /** Adds nested classes that were submitted apart from their outer class, and notes conflicts. */
  private void complete(ClassGroup group, ClassGroup chosen) {
    for (FoundClass type : group.members()) {
      byte[] graded = kept.putIfAbsent(type.file().name(), type.file().bytes());
      if (graded != null && !Arrays.equals(graded, type.file().bytes())) {
        notes.add(
            "The class %s was submitted more than once. The copy in %s was graded, and the one in %s ignored."
                .formatted(
                    group.topLevelName().replace('/', '.'),
                    describe(chosen.root()),
                    describe(group.root())));
      }
    }
  }

  private static String describe(FileLocation root) {
    return root.path().isEmpty() ? "the top folder" : root.path().replaceFirst("/$", "");
  }
}
