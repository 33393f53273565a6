package taba.grader.packaging.starter;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import taba.derive.DerivedExercise;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.ExerciseDescriptor;
import taba.grader.assignment.catalog.RecordedResults;
import taba.grader.batch.worker.WorkerClient;
import taba.grader.model.Assignment;
import taba.grader.model.UsageException;
import taba.grader.packaging.hosted.InMemoryFiles;
import taba.grader.support.IoErrorMessages;

/** Makes the students' JARs of exercise files, with recorded results in place of the solutions. */
final class RecordedExercises {
  private RecordedExercises() {}

  /** The entries of each, by the JAR that the file was compiled to. */
  static Map<Path, InMemoryFiles> of(
      Assignment assignment, ExerciseCatalog catalog, Function<Assignment, WorkerClient> workers) {
    Map<Path, DerivedExercise<?>> files = new HashMap<>();
    for (Path jar : assignment.exerciseJars()) {
      if (catalog.exerciseFileOf(jar) instanceof DerivedExercise<?> exercise) {
        files.put(jar, exercise);
      }
    }
    Map<Path, InMemoryFiles> jars = new HashMap<>();
    if (!files.isEmpty()) {
      // Any JDK may write a starter, so the worker is not held to the assignment's Java release.
      try (WorkerClient worker = workers.apply(assignment.withoutJavaRelease())) {
        files.forEach((jar, exercise) -> jars.put(jar, forStudents(jar, exercise, worker)));
      }
    }
    return jars;
  }

  private static InMemoryFiles forStudents(
      Path jar, DerivedExercise<?> exercise, WorkerClient worker) {
    try {
      InMemoryFiles original = InMemoryFiles.unzip(Files.readAllBytes(jar));
      if (exercise.references().isEmpty()) {
        return original; // It comes from a starter.
      }
      Optional<String> failure = worker.dryRun(exercise.id());
      if (failure.isPresent()) {
        throw new UsageException(
            "The answers of %s cannot be recorded for the starter. %s."
                .formatted(exercise.id(), failure.get()));
      }
      byte[] entry = Objects.requireNonNull(original.files().get(ExerciseDescriptor.ENTRY));
      ExerciseDescriptor whole = ExerciseDescriptor.read(new ByteArrayInputStream(entry));
      ExerciseDescriptor bare =
          new ExerciseDescriptor(whole.declaredAt(), whole.type(), whole.text(), List.of());
      InMemoryFiles entries =
          new InMemoryFiles()
              .add(ExerciseDescriptor.ENTRY, bare.bytes())
              .add(RecordedResults.entry(exercise), worker.record(exercise.id()));
      SolutionHelpers.removedFrom(exercise)
          .forEach((name, classFile) -> entries.add(name + ".class", classFile));
      return entries;
    } catch (IOException e) {
      throw new UsageException(jar + " cannot be read: " + IoErrorMessages.reason(e), e);
    }
  }
}
