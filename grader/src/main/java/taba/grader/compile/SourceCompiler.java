package taba.grader.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.model.Code;
import taba.grader.model.Problem;
import taba.grader.outline.ClassFile;
import taba.grader.outline.ThisJava;

/** Turns a submission's sources into class files. It loads javac only if there is work for it. */
public final class SourceCompiler {
  private SourceCompiler() {}

  /**
   * Compiles those sources that an exercise may need and whose classes are not there already.
   *
   * @param visible the API and the exercises' interfaces, by internal name
   */
  public static Compiled compile(Code code, SortedMap<String, byte[]> visible) {
    SortedMap<String, byte[]> classes = new TreeMap<>(code.classes());
    classes.keySet().removeAll(visible.keySet());
    List<Source> sources = new ArrayList<>();
    code.sources()
        .forEach(
            (path, text) ->
                Source.remaining(
                        path, text, name -> visible.containsKey(name) || classes.containsKey(name))
                    .ifPresent(sources::add));
    if (sources.isEmpty()) {
      return new Compiled(classes, List.of());
    }
    List<ClassFile> given =
        classes.values().stream().flatMap(bytes -> ClassFile.of(bytes).stream()).toList();
    Intentions intentions = new Intentions(visible, given, sources);
    List<Source> needed = Needed.among(sources, given, intentions);
    Map<String, Problem> problems = new TreeMap<>();
    if (!ThisJava.hasCompiler()) {
      needed.forEach(source -> problems.put(source.path(), Messages.noCompiler(source)));
    } else if (!needed.isEmpty()) {
      SortedMap<String, byte[]> classPath = new TreeMap<>(classes);
      classPath.putAll(visible);
      Rounds rounds = new Rounds(classPath);
      rounds.compile(needed).forEach((name, bytes) -> classes.putIfAbsent(name, bytes));
      classes.keySet().removeAll(visible.keySet());
      problems.putAll(rounds.problems());
    }
    List<Failure> failures = new ArrayList<>();
    for (Source source : needed) {
      Problem problem = problems.get(source.path());
      if (problem != null) {
        failures.add(new Failure(intentions.of(source), problem));
      }
    }
    return new Compiled(classes, List.copyOf(failures));
  }
}
