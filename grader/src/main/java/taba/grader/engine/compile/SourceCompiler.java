package taba.grader.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.model.Problem;
import taba.grader.model.SubmissionCode;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.RunningJdk;
import taba.grader.support.JavaRelease;

/** Turns a submission's sources into class files. It loads javac only if there is work for it. */
public final class SourceCompiler {
  private SourceCompiler() {}

  /**
   * Compiles those sources that an exercise may need and whose classes are not there already. All
   * are held to the assignment's Java release.
   *
   * @param visible the API and the exercises' interfaces, by internal name
   */
  public static CompilationResult compile(SubmissionCode code, SortedMap<String, byte[]> visible) {
    SortedMap<String, byte[]> classes = new TreeMap<>(code.classes());
    classes.keySet().removeAll(visible.keySet());
    if (JavaRelease.isOlderThanJdk()) {
      ReleaseGuard.apply(classes, JavaRelease.current());
    }
    List<PendingSource> sources = new ArrayList<>();
    code.sources()
        .forEach(
            (path, text) ->
                PendingSource.remaining(
                        path, text, name -> visible.containsKey(name) || classes.containsKey(name))
                    .ifPresent(sources::add));
    if (sources.isEmpty()) {
      return new CompilationResult(classes, List.of());
    }
    List<ClassFileInfo> given =
        classes.values().stream().flatMap(bytes -> ClassFileInfo.of(bytes).stream()).toList();
    ExerciseGuesser guesser = new ExerciseGuesser(visible, given, sources);
    List<PendingSource> needed = RequiredSources.among(sources, given, guesser);
    Map<String, Problem> problems = new TreeMap<>();
    if (!RunningJdk.hasCompiler()) {
      needed.forEach(
          source -> problems.put(source.path(), CompileErrorMessages.noCompiler(source)));
    } else if (!needed.isEmpty()) {
      SortedMap<String, byte[]> classPath = new TreeMap<>(classes);
      classPath.putAll(visible);
      RetryingCompiler compiler = new RetryingCompiler(classPath);
      compiler.compile(needed).forEach((name, bytes) -> classes.putIfAbsent(name, bytes));
      classes.keySet().removeAll(visible.keySet());
      problems.putAll(compiler.problems());
    }
    List<CompileFailure> failures = new ArrayList<>();
    for (PendingSource source : needed) {
      Problem problem = problems.get(source.path());
      if (problem != null) {
        failures.add(new CompileFailure(guesser.of(source), problem));
      }
    }
    return new CompilationResult(classes, List.copyOf(failures));
  }
}
