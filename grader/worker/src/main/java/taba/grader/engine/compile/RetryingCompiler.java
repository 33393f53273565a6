package taba.grader.engine.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.model.Problem;
import taba.grader.outline.SourceOutline;

/**
 * Runs javac repeatedly, without the unused imports and the files that failed, until the rest
 * compile.
 */
final class RetryingCompiler {
  /** A file that was left out, and the error at the root of it. */
  private record FailedSource(PendingSource source, Problem root) {}

  private final SortedMap<String, byte[]> classPath;
  private final List<FailedSource> failed = new ArrayList<>();
  private final Map<String, Problem> problems = new TreeMap<>();

  RetryingCompiler(SortedMap<String, byte[]> classPath) {
    this.classPath = classPath;
  }

  /** The class files of all that compiles. */
  SortedMap<String, byte[]> compile(List<PendingSource> sources) {
    List<PendingSource> left = withoutDuplicates(sources);
    while (!left.isEmpty()) {
      JavacRunner.JavacResult result = JavacRunner.run(left, classPath);
      if (result.errors().isEmpty()) {
        return result.classes();
      }
      Map<String, List<CompileError>> byFile = new LinkedHashMap<>();
      for (CompileError error : result.errors()) {
        byFile.computeIfAbsent(error.source().path(), unused -> new ArrayList<>()).add(error);
      }
      List<PendingSource> before = List.copyOf(left);
      left.replaceAll(
          source ->
              source
                  .withoutFailedImports(byFile.getOrDefault(source.path(), List.of()))
                  .orElse(source));
      if (!left.equals(before)) {
        continue;
      }
      // Only files left out in an earlier round can have caused this round's errors.
      List<FailedSource> earlier = List.copyOf(failed);
      byFile.values().forEach(errors -> recordFailure(errors, earlier));
      left.removeIf(source -> byFile.containsKey(source.path()));
    }
    return new TreeMap<>();
  }

  /** Why each file that was left out does not compile, by its path. */
  Map<String, Problem> problems() {
    return problems;
  }

  /** Drops files that declare a class again, which would make javac report false errors. */
  private List<PendingSource> withoutDuplicates(List<PendingSource> sources) {
    List<PendingSource> kept = new ArrayList<>();
    Map<String, PendingSource> owners = new HashMap<>();
    Comparator<PendingSource> wellNamedFirst =
        Comparator.comparing(source -> !source.isNamedForItsType());
    for (PendingSource source : sources.stream().sorted(wellNamedFirst).toList()) {
      List<String> names = source.outline().classNames();
      Optional<String> taken = names.stream().filter(owners::containsKey).findFirst();
      if (taken.isPresent()) {
        PendingSource owner = owners.getOrDefault(taken.get(), source);
        leaveOut(source, CompileErrorMessages.duplicate(source, taken.get(), owner));
      } else {
        names.forEach(name -> owners.put(name, source));
        kept.add(source);
      }
    }
    return kept;
  }

  private void recordFailure(List<CompileError> errors, List<FailedSource> earlier) {
    PendingSource source = errors.get(0).source();
    for (CompileError error : errors) {
      Optional<FailedSource> cause = cause(error, earlier);
      if (cause.isPresent()) {
        failed.add(new FailedSource(source, cause.get().root()));
        problems.put(source.path(), CompileErrorMessages.needs(source, cause.get().root()));
        return;
      }
    }
    leaveOut(source, CompileErrorMessages.error(errors.get(0), classPath.keySet()));
  }

  private void leaveOut(PendingSource source, Problem problem) {
    failed.add(new FailedSource(source, problem));
    problems.put(source.path(), problem);
  }

  private static Optional<FailedSource> cause(CompileError error, List<FailedSource> earlier) {
    if (!error.isAboutSomethingMissing()) {
      return Optional.empty();
    }
    // The location line names where javac looked, not what it lacked.
    String lacked = error.message().replaceFirst("\n\\s*location:.*", "");
    Set<String> words = SourceOutline.of(lacked).words();
    return earlier.stream()
        .filter(file -> !Collections.disjoint(words, names(file.source())) || isIn(file, lacked))
        .findFirst();
  }

  private static List<String> names(PendingSource source) {
    List<String> names = new ArrayList<>(List.of(source.stem()));
    source.outline().types().forEach(type -> names.add(type.name()));
    return names;
  }

  private static boolean isIn(FailedSource file, String missingPackage) {
    String dotted = file.source().outline().folder().replace('/', '.').replaceFirst("\\.$", "");
    return missingPackage.equals("package " + dotted + " does not exist");
  }
}
