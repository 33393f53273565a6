package taba.grader.report.review;

import static taba.grader.report.review.WorkFingerprint.LOW_MASK;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Knows which of a class's works hold each method, so that no work is compared with all others. */
final class MethodIndex {
  /** How many holders of a method are looked at, on each side of a work in the index. */
  private static final int MAX_NEIGHBOURS = 5;

  private static final int MAX_CANDIDATES = 6;

  private final List<WorkFingerprint> works;

  /** Sorted. Each has the hash of a method, and in its low bits the number of a work. */
  private final long[] entries;

  MethodIndex(List<WorkFingerprint> works) {
    this.works = works;
    this.entries = new long[works.stream().mapToInt(work -> work.methods.length).sum()];
    int next = 0;
    for (int work = 0; work < works.size(); work++) {
      for (long method : works.get(work).methods) {
        entries[next++] = (method & ~LOW_MASK) | work;
      }
    }
    Arrays.sort(entries);
  }

  int size() {
    return works.size();
  }

  /** How many works hold the method. */
  int holders(long method) {
    return position(method | LOW_MASK) - position(method & ~LOW_MASK);
  }

  /** The few works that share the most rare code with this one. */
  IntStream candidates(int work) {
    Map<Integer, Double> weights = new HashMap<>();
    for (long method : works.get(work).methods) {
      int from = position(method & ~LOW_MASK);
      int to = position(method | LOW_MASK);
      int own = position((method & ~LOW_MASK) | work);
      double weight = (double) WorkFingerprint.size(method) / (to - from);
      int end = Math.min(to, own + MAX_NEIGHBOURS + 1);
      for (int at = Math.max(from, own - MAX_NEIGHBOURS); at < end; at++) {
        weights.merge((int) (entries[at] & LOW_MASK), weight, Double::sum);
      }
    }
    weights.remove(work);
    return weights.entrySet().stream()
        .sorted(
            Map.Entry.<Integer, Double>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MAX_CANDIDATES)
        .mapToInt(Map.Entry::getKey);
  }

  private int position(long entry) {
    int found = Arrays.binarySearch(entries, entry);
    return found < 0 ? -found - 1 : found;
  }
}
