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
import taba.grader.outline.MethodBodies;
import taba.grader.outline.NewerSyntax;

/**
 * Chooses the class files to grade. A class file may be older than its source, and timestamps do
 * not survive copying, so a source that can be compiled is preferred, as in a clean build.
 */
final class ClassFileSelector {
  /** One top-level class with its nested classes, from one folder or archive. */
  private record ClassGroup(String topLevelName, FileLocation root, List<FoundClass> members)
      implements SubmittedCopy {
    @Override
    public FileLocation location() {
      String simpleName = topLevelName.substring(topLevelName.lastIndexOf('/') + 1);
      return members.stream()
          .filter(type -> type.file().name().equals(topLevelName))
          .map(FoundClass::location)
          .findFirst()
          .orElseGet(() -> root.at(root.inner() + simpleName + ".class"));
    }

    @Override
    public MethodBodies methods() {
      return MethodBodies.ofClasses(members.stream().map(FoundClass::file).toList());
    }

    @Override
    public boolean isNamedForItsType() {
      // The name inside a class file is the one that counts.
      return true;
    }

    boolean isBroken() {
      return members.stream().anyMatch(FoundClass::hasUnresolvedProblem);
    }
  }

  private final SourceSelector sources;
  private final CopyRanker ranker;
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
    List<List<ClassGroup>> classes =
        byTopLevelName.values().stream().map(groups -> List.copyOf(groups.values())).toList();
    ranker = new CopyRanker(classes);
    for (List<ClassGroup> copies : classes) {
      choose(
          ranker.rank(copies).stream().sorted(Comparator.comparing(ClassGroup::isBroken)).toList());
    }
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
      notes.add(groups.get(0).root().leftOverNote(groups.get(0).topLevelName()));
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
    boolean builtWithSource = packaged.isPresent() && packaged.get().equals(best);
    int intent = CopyRanker.compareIntent(source, best);
    boolean classIsMeant = intent > 0 || (intent == 0 && !source.hasJavaName());
    if (classIsMeant && !best.isBroken()) {
      keep(best);
      groups.forEach(group -> noteConflicts(group, best));
      if (!builtWithSource) {
        sources.supersede(source);
        notes.add(
            "%s was ignored: it looks like a stub, a backup or an earlier version of the class in %s."
                .formatted(source.location().path(), describe(best.root())));
      }
    } else if (packaged.isPresent() && !packaged.get().isBroken()) {
      if (CopyRanker.isLessAttempted(packaged.get(), source) && whyNotCompilable.isEmpty()) {
        notes.add(
            "%s was graded: its class file in %s is a stub."
                .formatted(source.location().path(), describe(packaged.get().root())));
      } else {
        keep(packaged.get());
        groups.stream()
            .filter(group -> !group.root().isBuildOutput())
            .forEach(group -> noteConflicts(group, packaged.get()));
      }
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
    return sources.isBuiltFromSources(group.root())
        && !FoundSource.isOfLibrary(group.topLevelName());
  }

  private static boolean isPackagedWith(FoundSource source, ClassGroup group) {
    return group.members().get(0).isPackaged()
        && group.root().archive().equals(source.location().archive());
  }

  private void keep(ClassGroup group) {
    Map<String, List<FoundClass>> byName =
        group.members().stream().collect(Collectors.groupingBy(type -> type.file().name()));
    // One folder may hold a class twice, as Mine.class and Mine (1).class.
    byName.forEach(
        (name, copies) -> kept.putIfAbsent(name, ranker.rank(copies).get(0).file().bytes()));
  }

  /** Adds nested classes that were submitted apart from their outer class, and notes conflicts. */
  private void complete(ClassGroup group, ClassGroup chosen) {
    group.members().forEach(type -> kept.putIfAbsent(type.file().name(), type.file().bytes()));
    noteConflicts(group, chosen);
  }

  private void noteConflicts(ClassGroup group, ClassGroup chosen) {
    for (FoundClass type : group.members()) {
      byte[] graded = kept.get(type.file().name());
      if (graded != null && !Arrays.equals(graded, type.file().bytes())) {
        notes.add(
            "The class %s was submitted more than once. The copy in %s was graded, and the one in %s ignored."
                .formatted(
                    group.topLevelName().replace('/', '.'),
                    describe(chosen.root()),
                    group.equals(chosen) ? type.location().path() : describe(group.root())));
      }
    }
  }

  private static String describe(FileLocation root) {
    return root.path().isEmpty() ? "the top folder" : root.path().replaceFirst("/$", "");
  }
}
