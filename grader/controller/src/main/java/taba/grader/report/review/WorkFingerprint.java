package taba.grader.report.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import taba.grader.model.ExerciseResult.MethodFingerprint;
import taba.grader.model.Problem;
import taba.grader.report.review.StoredWork.StoredSolution;

/**
 * A submission in a few numbers for each exercise, so that a class of 10,000 fits in memory. A
 * method is one long: 40 bits of its hash, and then its size.
 */
final class WorkFingerprint {
  static final int LOW_BITS = 24;
  static final long LOW_MASK = (1L << LOW_BITS) - 1;

  /** The code of one exercise. */
  static final class SolutionFingerprint {
    final String exercise;

    /** Its position among the stored solutions. */
    final int position;

    /** Sorted, and each only once. */
    final long[] methods;

    final int size;

    /** A hash of the text of its source file, or 0 if that is not there. */
    final int text;

    /** A hash of the simple name of its class. */
    final int name;

    /** The reasons why it is unusual. */
    final List<String> unusual;

    SolutionFingerprint(StoredWork work, int position) {
      StoredSolution solution = work.solutions().get(position);
      List<MethodFingerprint> code = solution.evidence().methods();
      this.exercise = solution.exercise().intern();
      this.position = position;
      this.methods = code.stream().mapToLong(WorkFingerprint::packed).sorted().distinct().toArray();
      this.size = Arrays.stream(methods).mapToInt(WorkFingerprint::size).sum();
      this.text = code.isEmpty() ? 0 : text(work, code.get(0).file());
      this.name = simpleName(solution).hashCode();
      this.unusual =
          List.copyOf(
              solution.evidence().unusual().stream()
                  .map(Problem::message)
                  .map(String::intern)
                  .toList());
    }

    private static int text(StoredWork work, String file) {
      String name = file.substring(file.lastIndexOf('/') + 1);
      for (Map.Entry<String, String> source : work.sources().entrySet()) {
        if (source.getKey().equals(name) || source.getKey().endsWith("/" + name)) {
          return source.getValue().hashCode();
        }
      }
      return 0;
    }

    /** Equal for solutions with the same code. */
    long hash() {
      long hash = exercise.hashCode();
      for (long method : methods) {
        hash = Long.rotateLeft(hash * 31, LOW_BITS) + method;
      }
      return hash;
    }
  }

  final String digest;
  final List<SolutionFingerprint> solutions = new ArrayList<>();

  /** Those of all its solutions: sorted, and each only once. */
  final long[] methods;

  /** In instructions. */
  final int size;

  final boolean attemptsAnything;

  WorkFingerprint(StoredWork work) {
    this.digest = work.digest();
    for (int at = 0; at < work.solutions().size(); at++) {
      SolutionFingerprint solution = new SolutionFingerprint(work, at);
      if (solution.size > 0 || !solution.unusual.isEmpty()) {
        solutions.add(solution);
      }
    }
    this.methods =
        solutions.stream()
            .flatMapToLong(s -> Arrays.stream(s.methods))
            .sorted()
            .distinct()
            .toArray();
    this.size = Arrays.stream(methods).mapToInt(WorkFingerprint::size).sum();
    this.attemptsAnything = !work.solutions().isEmpty() && !digest.isEmpty();
  }

  /** Equal for submissions with the same code or, if none of it compiles, the same text. */
  String identity() {
    long hash = 0;
    for (SolutionFingerprint solution : solutions) {
      hash = Long.rotateLeft(hash * 31, LOW_BITS) + solution.hash();
    }
    return size == 0 ? digest : Long.toHexString(hash);
  }

  boolean has(long method) {
    return Arrays.binarySearch(methods, method) >= 0;
  }

  static long packed(MethodFingerprint method) {
    return (method.hash() & ~LOW_MASK) | method.size();
  }

  static int size(long method) {
    return (int) (method & LOW_MASK);
  }

  static String simpleName(StoredSolution solution) {
    String type = Objects.requireNonNullElse(solution.type(), "");
    return type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
  }
}
