package taba.grader.engine.compile;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import taba.grader.assignment.catalog.SpellingSuggester;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.SourceOutline;

/**
 * Guesses from a source's words which exercises it is meant for. The guess decides only what is
 * compiled and which exercises show an error; verdicts come from the class files.
 */
final class ExerciseGuesser {
  private record ExerciseInterface(String internalName, String simpleName, List<String> methods) {}

  private final List<ExerciseInterface> exercises;
  private final Map<String, Set<String>> supertypes = new HashMap<>();

  ExerciseGuesser(
      SortedMap<String, byte[]> visible, List<ClassFileInfo> classes, List<PendingSource> sources) {
    exercises =
        visible.entrySet().stream()
            .filter(entry -> !entry.getKey().startsWith("taba/api/"))
            .filter(entry -> !isNested(entry.getKey(), visible.keySet()))
            .flatMap(entry -> ClassFileInfo.of(entry.getValue()).stream())
            .map(
                type ->
                    new ExerciseInterface(
                        type.name(),
                        simpleName(type.name()),
                        type.methods().stream().map(method -> method.name).toList()))
            .toList();
    for (ClassFileInfo type : classes) {
      add(
          simpleName(type.name()),
          type.supertypes().stream().map(ExerciseGuesser::simpleName).toList());
    }
    sources.forEach(source -> source.outline().supertypes().forEach(this::add));
  }

  /** The internal names of the interfaces that the source sets out to implement. */
  SortedSet<String> of(PendingSource source) {
    SourceOutline outline = source.outline();
    Set<String> ancestors = ancestors(outline);
    SortedSet<String> meant = new TreeSet<>();
    for (ExerciseInterface exercise : exercises) {
      if (ancestors.contains(exercise.simpleName())) {
        meant.add(exercise.internalName());
      }
    }
    if (meant.isEmpty() && !outline.isTest()) {
      // The error may be in the implements clause itself.
      exercises.stream()
          .filter(exercise -> declaresMethod(outline, exercise))
          .filter(
              exercise ->
                  outline.words().contains(exercise.simpleName()) || misspells(ancestors, exercise))
          .forEach(exercise -> meant.add(exercise.internalName()));
    }
    return Collections.unmodifiableSortedSet(meant);
  }

  /** Whether it may hold a solution, or a near miss that the feedback can point out. */
  boolean mayMatter(PendingSource source) {
    SourceOutline outline = source.outline();
    return !of(source).isEmpty()
        || (!outline.isTest()
            && exercises.stream()
                .anyMatch(
                    exercise ->
                        outline.words().contains(exercise.simpleName())
                            || declaresMethod(outline, exercise)));
  }

  private Set<String> ancestors(SourceOutline outline) {
    Set<String> found = new HashSet<>();
    outline.supertypes().values().forEach(found::addAll);
    Deque<String> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      String name = pending.pop();
      // A type declared in this file hides types of that name elsewhere.
      if (!outline.supertypes().containsKey(name)) {
        supertypes.getOrDefault(name, Set.of()).stream().filter(found::add).forEach(pending::push);
      }
    }
    return found;
  }

  private boolean misspells(Set<String> ancestors, ExerciseInterface exercise) {
    List<String> names = exercises.stream().map(ExerciseInterface::simpleName).toList();
    return ancestors.stream()
        .filter(name -> !supertypes.containsKey(name))
        .flatMap(name -> SpellingSuggester.nearest(name, names).stream())
        .anyMatch(exercise.simpleName()::equals);
  }

  private static boolean declaresMethod(SourceOutline outline, ExerciseInterface exercise) {
    return exercise.methods().stream().anyMatch(outline.methods()::contains);
  }

  private void add(String type, Collection<String> parents) {
    supertypes.computeIfAbsent(type, unused -> new HashSet<>()).addAll(parents);
  }

  private static boolean isNested(String name, Set<String> visible) {
    int dollar = name.lastIndexOf('$');
    return dollar > 0 && visible.contains(name.substring(0, dollar));
  }

  private static String simpleName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
  }
}
