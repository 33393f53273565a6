package taba.grader.report.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;
import taba.grader.model.ExerciseResult.Evidence;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.model.SubmissionCode;
import taba.grader.model.Verdict;
import taba.grader.model.Violation;
import taba.grader.report.score.ScoredSubmission;

/**
 * What the review needs of one submission. It is kept beside the cached scores, since the class is
 * compared afresh in every run.
 *
 * @param key the cache key under which it was graded
 * @param digest of the contents of its sources and class files
 * @param solutions one for each exercise that it attempts
 */
public record StoredWork(
    String key, String digest, SortedMap<String, String> sources, List<StoredSolution> solutions) {
  private static final int MAX_SOURCE_CHARACTERS = 300_000;

  /**
   * An attempt at one exercise.
   *
   * @param type the binary name of the class that counted
   * @param message why it is not accepted, as its report says
   * @param places the lines that are at fault
   */
  public record StoredSolution(
      String exercise,
      @Nullable String type,
      Evidence evidence,
      @Nullable String message,
      List<SourceLocation> places) {}

  /** Of a submission that has just been graded. */
  public static StoredWork of(String key, SubmissionCode code, ScoredSubmission scored) {
    List<StoredSolution> solutions = new ArrayList<>();
    for (int at = 0; at < scored.results().size(); at++) {
      ExerciseResult result = scored.results().get(at);
      if (result.verdict() != Verdict.MISSING || result.mistake() != null) {
        solutions.add(
            new StoredSolution(
                result.id(),
                result.solution(),
                result.evidence(),
                cause(scored.report().exercises().get(at).result())
                    .map(Problem::message)
                    .orElse(null),
                cause(result).map(Problem::places).orElse(List.of())));
      }
    }
    return new StoredWork(key, digest(code), withinLimit(code.sources()), solutions);
  }

  private static Optional<Problem> cause(ExerciseResult result) {
    if (result.violations().isEmpty()) {
      return Optional.ofNullable(result.problem());
    }
    Violation root = result.violations().get(0);
    return Optional.of(new Problem(root.message(), root.places(), null));
  }

  /** File names are left out, since an LMS puts the student's into them. Empty without code. */
  private static String digest(SubmissionCode code) {
    List<String> parts = new ArrayList<>();
    code.sources().values().forEach(text -> parts.add(DigestUtils.sha256Hex(text)));
    code.classes().values().forEach(bytes -> parts.add(DigestUtils.sha256Hex(bytes)));
    parts.sort(null);
    return parts.isEmpty() ? "" : DigestUtils.sha256Hex(String.join("", parts));
  }

  private static SortedMap<String, String> withinLimit(SortedMap<String, String> sources) {
    SortedMap<String, String> kept = new TreeMap<>();
    int room = MAX_SOURCE_CHARACTERS;
    for (Map.Entry<String, String> source : sources.entrySet()) {
      if (source.getValue().length() <= room) {
        kept.put(source.getKey(), source.getValue());
        room -= source.getValue().length();
      }
    }
    return kept;
  }

  /** Its first solution to an exercise. */
  Optional<StoredSolution> solution(String exercise) {
    return solutions.stream().filter(one -> one.exercise().equals(exercise)).findFirst();
  }
}
