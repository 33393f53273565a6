package taba.grader.intake;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.intake.archive.DiskNode;
import taba.grader.intake.archive.SubmissionListing;
import taba.grader.intake.archive.SubmittedPath;
import taba.grader.intake.lms.StudentUpload;
import taba.grader.intake.select.UnpackedSubmission;
import taba.grader.model.Assignment;
import taba.grader.model.SubmissionCode;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.MethodBodies;
import taba.grader.outline.SourceOutline;

/**
 * Tells which uploads hold a solution, without compiling or running them. A solution, right or
 * wrong, is a class that implements an exercise of the assignment and is not a stub. Classes are
 * known here by their simple names.
 */
public final class SolutionFinder {
  /** A source or class file: its top-level classes, and what they implement and mention. */
  private record CodeFile(
      Set<String> names, Set<String> supertypes, Set<String> mentions, boolean isStub) {}

  private final Assignment assignment;
  private @Nullable Set<String> interfaces;

  public SolutionFinder(Assignment assignment) {
    this.assignment = assignment;
  }

  public boolean holdsSolution(Path folder) {
    return solves(filesIn(List.of(SubmittedPath.whole(DiskNode.of(folder)))), interfaces());
  }

  /**
   * For each of a student's uploads, the classes for which it may count: all of them if it holds a
   * solution, or if no upload does.
   *
   * @param inParts whether an upload also counts for a class that the solutions use and lack
   */
  Map<StudentUpload, Set<String>> classesThatCount(List<StudentUpload> uploads, boolean inParts) {
    List<List<CodeFile>> declared = uploads.stream().map(one -> filesIn(one.parts())).toList();
    Map<String, List<Set<String>>> subtypes = new HashMap<>();
    Map<String, List<Set<String>>> uses = new HashMap<>();
    for (CodeFile file : declared.stream().flatMap(List::stream).toList()) {
      link(file.supertypes(), file.names(), subtypes);
      link(file.names(), file.mentions(), uses);
    }
    Set<String> implementations = reachable(interfaces(), subtypes);
    Set<String> lacking = inParts ? reachable(implementations, uses) : new HashSet<>();
    lacking.removeAll(implementations);
    List<List<CodeFile>> solving =
        declared.stream().filter(files -> solves(files, implementations)).toList();
    solving.forEach(files -> lacking.removeAll(names(files)));
    Map<StudentUpload, Set<String>> counted = new HashMap<>();
    for (int at = 0; at < uploads.size(); at++) {
      List<CodeFile> files = declared.get(at);
      Set<String> names = names(files);
      if (!solving.isEmpty() && !solves(files, implementations)) {
        names.retainAll(lacking);
      }
      counted.put(uploads.get(at), names);
    }
    return counted;
  }

  private static boolean solves(List<CodeFile> files, Set<String> exerciseTypes) {
    return files.stream()
        .anyMatch(
            file -> !file.isStub() && !Collections.disjoint(exerciseTypes, file.supertypes()));
  }

  private static Set<String> names(List<CodeFile> files) {
    return files.stream()
        .flatMap(file -> file.names().stream())
        .collect(toCollection(HashSet::new));
  }

  private Set<String> interfaces() {
    if (interfaces == null) {
      ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
      interfaces =
          assignment.ids().stream()
              .map(id -> catalog.get(id).type().getSimpleName())
              .collect(toSet());
    }
    return interfaces;
  }

  private static void link(Set<String> from, Set<String> to, Map<String, List<Set<String>>> edges) {
    from.forEach(name -> edges.computeIfAbsent(name, unused -> new ArrayList<>()).add(to));
  }

  private static Set<String> reachable(Set<String> start, Map<String, List<Set<String>>> edges) {
    Set<String> found = new HashSet<>(start);
    Deque<String> pending = new ArrayDeque<>(start);
    // All the classes of a file share one set, which is followed once.
    Set<Set<String>> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      for (Set<String> next : edges.getOrDefault(pending.pop(), List.of())) {
        if (followed.add(next)) {
          next.stream().filter(found::add).forEach(pending::push);
        }
      }
    }
    return found;
  }

  private List<CodeFile> filesIn(List<SubmittedPath> upload) {
    SubmissionCode code =
        UnpackedSubmission.of(SubmissionListing.of(upload), true, assignment.encoding()).code();
    List<CodeFile> files = new ArrayList<>();
    for (byte[] bytes : code.classes().values()) {
      ClassFileInfo file = ClassFileInfo.of(bytes).orElseThrow();
      files.add(
          new CodeFile(
              topLevelNames(List.of(file.name())),
              file.supertypes().stream()
                  .map(name -> name.replaceFirst(".*[/$]", ""))
                  .collect(toSet()),
              topLevelNames(file.mentions()),
              isStub(MethodBodies.ofClasses(List.of(file)))));
    }
    for (String text : code.sources().values()) {
      SourceOutline outline = SourceOutline.of(text);
      files.add(
          new CodeFile(
              topLevelNames(outline.classNames()),
              outline.supertypes().values().stream().flatMap(Set::stream).collect(toSet()),
              outline.words(),
              isStub(MethodBodies.ofSource(text))));
    }
    return files;
  }

  private static boolean isStub(MethodBodies methods) {
    return methods.attempts().isEmpty() && !methods.stubs().isEmpty();
  }

  private static Set<String> topLevelNames(List<String> internalNames) {
    return internalNames.stream().map(name -> name.replaceAll("^.*/|\\$.*", "")).collect(toSet());
  }
}
