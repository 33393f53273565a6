package taba.grader.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults.SubmissionScore;
import taba.grader.support.Numbers;

/** A batch's scores: their middle and range, and how many fall in each tenth of the points. */
record ScoreDistribution(
    String maxScore, String mean, String median, String lowest, String highest, List<Bin> bins) {
  private static final int BINS = 10;

  /** One bar of the histogram. All but {@code count} are percentages. */
  record Bin(int from, @Nullable Integer to, String count, long height) {}

  /** Null for an empty batch. */
  static @Nullable ScoreDistribution of(List<SubmissionScore> submissions) {
    if (submissions.isEmpty()) {
      return null;
    }
    List<BigDecimal> scores = submissions.stream().map(SubmissionScore::score).sorted().toList();
    int n = scores.size();
    return new ScoreDistribution(
        Numbers.plain(submissions.get(0).maxScore()),
        average(scores),
        average(scores.subList((n - 1) / 2, n / 2 + 1)),
        Numbers.plain(scores.get(0)),
        Numbers.plain(scores.get(n - 1)),
        histogram(submissions));
  }

  private static String average(List<BigDecimal> scores) {
    BigDecimal sum = scores.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return Numbers.plain(sum.divide(BigDecimal.valueOf(scores.size()), 2, RoundingMode.HALF_UP));
  }

  /** A full score has a bar of their own. */
  private static List<Bin> histogram(List<SubmissionScore> submissions) {
    int[] counts = new int[BINS + 1];
    for (SubmissionScore submission : submissions) {
      counts[bin(submission)]++;
    }
    int tallest = Arrays.stream(counts).max().orElseThrow();
    List<Bin> bins = new ArrayList<>();
    for (int i = 0; i <= BINS; i++) {
      int from = i * 100 / BINS;
      Integer to = i == BINS ? null : from + 100 / BINS - 1;
      long height = (counts[i] * 100L + tallest - 1) / tallest;
      bins.add(new Bin(from, to, Numbers.grouped(counts[i]), height));
    }
    return bins;
  }

  private static int bin(SubmissionScore submission) {
    if (submission.score().compareTo(submission.maxScore()) >= 0) {
      return BINS;
    }
    BigDecimal scaled = submission.score().multiply(BigDecimal.valueOf(BINS));
    return scaled.divide(submission.maxScore(), 0, RoundingMode.DOWN).intValue();
  }
}
