package taba.grader.engine.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.SourceOutline;

/** Selects the sources to compile: those that may hold a solution, and all that they use. */
final class RequiredSources {
  private RequiredSources() {}

  static List<PendingSource> among(
      List<PendingSource> sources, List<ClassFileInfo> classes, ExerciseGuesser guesser) {
    Set<String> usedByClasses = new HashSet<>();
    classes.forEach(type -> usedByClasses.addAll(type.mentions()));
    Map<String, List<PendingSource>> declaring = new HashMap<>();
    Deque<PendingSource> pending = new ArrayDeque<>();
    for (PendingSource source : sources) {
      for (SourceOutline.TopLevelType type : source.outline().types()) {
        declaring.computeIfAbsent(type.name(), unused -> new ArrayList<>()).add(source);
      }
      // A helper may be too broken to parse, so index it by its file name too.
      declaring.computeIfAbsent(source.stem(), unused -> new ArrayList<>()).add(source);
      if (guesser.mayMatter(source)
          || source.outline().classNames().stream().anyMatch(usedByClasses::contains)) {
        pending.add(source);
      }
    }
    Set<String> needed = new HashSet<>();
    while (!pending.isEmpty()) {
      PendingSource source = pending.pop();
      if (needed.add(source.path())) {
        for (String word : source.outline().words()) {
          pending.addAll(declaring.getOrDefault(word, List.of()));
          declaring.remove(word);
        }
      }
    }
    return sources.stream().filter(source -> needed.contains(source.path())).toList();
  }
}
