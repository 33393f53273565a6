package taba.grader.report.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import taba.grader.report.review.WorkFingerprint.SolutionFingerprint;

/**
 * The code that two works share, and how unlikely it is that their authors wrote it apart.
 *
 * <p>The chance that a second author writes a given solution is taken to be its share of the rest
 * of the class. Eight imagined authors are added to that class, whose chance of writing it halves
 * with every ten instructions. Suppose that two of 30 have the same 60 instructions. If 14 others
 * have them too, the chance is (14 + 8/64) / 36, which is 1.3 bits of surprise. If nobody has, it
 * is (8/64) / 36, or 8.2 bits. The bits of the exercises add up.
 */
final class Overlap {
  private static final int IMAGINED_AUTHORS = 8;
  private static final double INSTRUCTIONS_PER_BIT = 10;

  /** Two solutions match if this share of each is in the other. */
  private static final double MIN_SHARE = 0.75;

  /** From this many instructions, code is too long for a few authors to write alike. */
  static final int LARGE = 120;

  /** From this many, it is too long for any number, unless most of the class was given it. */
  private static final int VERY_LARGE = 200;

  /**
   * A solution, and one in the other work with code in common.
   *
   * @param size the instructions in common
   * @param others how many other works hold the rarest method of those
   */
  record SharedCode(SolutionFingerprint mine, SolutionFingerprint theirs, int size, int others) {}

  /** The exercises in which the two have the same solution. */
  final List<SharedCode> matches = new ArrayList<>();

  private final WorkFingerprint mine;
  private final WorkFingerprint theirs;
  private final MethodIndex index;
  private final int counted;
  private int attemptedByBoth;

  /** {@code counted} says how many of the index's works these two are. */
  Overlap(WorkFingerprint mine, WorkFingerprint theirs, MethodIndex index, int counted) {
    this.mine = mine;
    this.theirs = theirs;
    this.index = index;
    this.counted = counted;
    for (SolutionFingerprint solution : mine.solutions) {
      SharedCode best = null;
      for (SolutionFingerprint other : theirs.solutions) {
        if (other.exercise.equals(solution.exercise)) {
          SharedCode shared = shared(solution, other);
          best = best == null || share(shared) > share(best) ? shared : best;
        }
      }
      attemptedByBoth += best == null ? 0 : 1;
      if (best != null && share(best) >= MIN_SHARE) {
        matches.add(best);
      }
    }
  }

  private SharedCode shared(SolutionFingerprint one, SolutionFingerprint other) {
    int size = 0;
    int others = index.size();
    for (long method : one.methods) {
      if (Arrays.binarySearch(other.methods, method) >= 0) {
        size += WorkFingerprint.size(method);
        others = Math.min(others, others(method));
      }
    }
    return new SharedCode(one, other, size, others);
  }

  private static double share(SharedCode shared) {
    return (double) shared.size() / Math.max(1, Math.max(shared.mine().size, shared.theirs().size));
  }

  private int others(long method) {
    return index.holders(method) - counted;
  }

  /** How many other works may hold code that still counts as rare, in a class of this size. */
  static int few(int works) {
    return Math.max(2, Math.min(8, works / 20));
  }

  /** Whether every solution of this work is matched. */
  boolean isWhole() {
    return !matches.isEmpty() && matches.size() == mine.solutions.size();
  }

  /** The longest match that few others have, and that passes the test. */
  Optional<SharedCode> rareMatch(Predicate<SharedCode> test) {
    return matches.stream()
        .filter(match -> match.others() <= few(index.size()) && test.test(match))
        .max(Comparator.comparingInt(SharedCode::size));
  }

  /** The surprise of the matches in bits, less that of their being these exercises out of all. */
  double surprise() {
    double bits = 0;
    int matched = 0;
    // A helper that several solutions call was written only once.
    Set<Long> seen = new HashSet<>();
    for (SharedCode match : matches) {
      int size = 0;
      int others = index.size();
      for (long method : match.mine().methods) {
        if (Arrays.binarySearch(match.theirs().methods, method) >= 0 && seen.add(method)) {
          size += WorkFingerprint.size(method);
          others = Math.min(others, others(method));
        }
      }
      double authors = others + IMAGINED_AUTHORS * Math.pow(2, -size / INSTRUCTIONS_PER_BIT);
      bits += Math.max(0, log2((index.size() - counted + IMAGINED_AUTHORS) / authors));
      bits -= log2((attemptedByBoth - matched) / (matched + 1.0));
      matched++;
    }
    return bits;
  }

  /** The solution that has the most code from anywhere in the other work, if that is much. */
  Optional<SharedCode> largePart() {
    int few = few(index.size());
    SolutionFingerprint best = null;
    int most = 0;
    for (SolutionFingerprint solution : mine.solutions) {
      int rare = 0;
      int uncommon = 0;
      for (long method : solution.methods) {
        if (solution.size >= LARGE && theirs.has(method)) {
          int others = others(method);
          rare += others <= few ? WorkFingerprint.size(method) : 0;
          uncommon += others <= Math.max(few, index.size() / 2) ? WorkFingerprint.size(method) : 0;
        }
      }
      if ((rare >= LARGE || uncommon >= VERY_LARGE) && uncommon > most) {
        best = solution;
        most = uncommon;
      }
    }
    return Optional.ofNullable(best)
        .flatMap(
            solution ->
                theirs.solutions.stream()
                    .map(other -> shared(solution, other))
                    .max(
                        Comparator.comparingInt(SharedCode::size)
                            .thenComparing(s -> s.theirs().exercise.equals(solution.exercise))));
  }

  static double log2(double number) {
    return Math.log(number) / Math.log(2);
  }
}
