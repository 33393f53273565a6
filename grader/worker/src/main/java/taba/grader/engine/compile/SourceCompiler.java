package taba.grader.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import taba.grader.model.Problem;
import taba.grader.model.SubmissionCode;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.RunningJdk;
import taba.grader.protocol.WorkerReply.CompileFailure;
import taba.grader.protocol.WorkerReply.Compiled;
import taba.grader.support.JavaRelease;

/**
 * Compiles those of a submission's sources that an exercise may need and whose classes are not
 * there already. All are held to the assignment's Java release. javac is loaded only if there is
 * work for it.
 */
public final class SourceCompiler {
  private final SortedMap<String, byte[]> visible;
  private final SortedMap<String, byte[]> given;
  private final List<PendingSource> needed = new ArrayList<>();

  private @Nullable ExerciseGuesser guesser;

  /**
   * Chooses the sources.
   *
   * @param visible the API and the exercises' interfaces, by internal name
   */
  public SourceCompiler(SubmissionCode code, SortedMap<String, byte[]> visible) {
    this.visible = visible;
    this.given = new TreeMap<>(code.classes());
    // A copy of an exercise's interface is left out with all that is nested in it, such as
    // solutions.
    List<String> copies = given.keySet().stream().filter(visible.keySet()::contains).toList();
    for (String copy : copies) {
      given.keySet().removeIf(name -> (name + "$").startsWith(copy + "$"));
    }
    if (JavaRelease.isOlderThanJdk()) {
      ReleaseGuard.apply(given, JavaRelease.current());
    }
    List<PendingSource> sources = new ArrayList<>();
    code.sources()
        .forEach(
            (path, text) ->
                PendingSource.remaining(
                        path,
                        code.encodings().getOrDefault(path, "UTF-8"),
                        text,
                        name -> visible.containsKey(name) || given.containsKey(name))
                    .ifPresent(sources::add));
    if (!sources.isEmpty()) {
      List<ClassFileInfo> types =
          given.values().stream().flatMap(bytes -> ClassFileInfo.of(bytes).stream()).toList();
      guesser = new ExerciseGuesser(visible, types, sources);
      needed.addAll(RequiredSources.among(sources, types, guesser));
    }
  }

  /** All that javac compiles, and its errors for the rest. */
  public Compiled compile() {
    SortedMap<String, byte[]> compiled = new TreeMap<>();
    Map<String, Problem> problems = new TreeMap<>();
    if (!RunningJdk.hasCompiler()) {
      needed.forEach(
          source -> problems.put(source.path(), CompileErrorMessages.noCompiler(source)));
    } else if (!needed.isEmpty()) {
      SortedMap<String, byte[]> classPath = new TreeMap<>(given);
      classPath.putAll(visible);
      RetryingCompiler compiler = new RetryingCompiler(classPath);
      compiled.putAll(compiler.compile(needed));
      problems.putAll(compiler.problems());
    }
    List<CompileFailure> failures = new ArrayList<>();
    for (PendingSource source : needed) {
      Problem problem = problems.get(source.path());
      if (problem != null) {
        failures.add(
            new CompileFailure(List.copyOf(Objects.requireNonNull(guesser).of(source)), problem));
      }
    }
    compiled.putAll(given);
    compiled.keySet().removeAll(visible.keySet());
    return new Compiled(compiled, List.copyOf(failures));
  }
}
