package taba.grader.report.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.model.Assignment;
import taba.grader.model.ExerciseResult.Evidence;
import taba.grader.model.ExerciseResult.MethodFingerprint;
import taba.grader.outline.MethodFingerprinter;
import taba.grader.outline.ReachableMethods;
import taba.grader.report.review.StoredWork.StoredSolution;
import taba.spi.Exercise;
import taba.spi.Solution;

/** Reads an assignment's reference solutions as if they were one submission. */
final class ReferenceWork {
  private ReferenceWork() {}

  static StoredWork of(Assignment assignment) {
    ExerciseCatalog catalog = ExerciseCatalog.load(assignment.exerciseJars());
    SortedMap<String, String> sources = new TreeMap<>();
    List<StoredSolution> solutions = new ArrayList<>();
    for (String id : assignment.ids()) {
      Exercise<?> exercise = catalog.get(id);
      for (Class<?> reference : catalog.references(exercise)) {
        if (reference.isAnnotationPresent(Solution.class)) {
          List<MethodFingerprint> methods = fingerprints(reference, exercise);
          Evidence evidence = new Evidence(methods, List.of());
          solutions.add(new StoredSolution(id, reference.getName(), evidence, null, List.of()));
          // The JAR of an exercise file holds its text under the name of the interface.
          String exerciseFile = exercise.type().getName().replace('.', '/') + ".java";
          for (MethodFingerprint method : methods) {
            sources.computeIfAbsent(
                method.file(),
                file -> text(catalog, file).or(() -> text(catalog, exerciseFile)).orElse(null));
          }
        }
      }
    }
    return new StoredWork("", "", sources, solutions);
  }

  private static List<MethodFingerprint> fingerprints(Class<?> reference, Exercise<?> exercise) {
    Map<String, byte[]> classes = TrustedClassFiles.of(reference, exercise).classes();
    ReachableMethods program = new ReachableMethods(classes::get);
    String name = reference.getName().replace('.', '/');
    return MethodFingerprinter.of(program, program.of(name, ExerciseCatalog.method(exercise)));
  }

  private static Optional<String> text(ExerciseCatalog catalog, String file) {
    try (InputStream in = catalog.loader().getResourceAsStream(file)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
