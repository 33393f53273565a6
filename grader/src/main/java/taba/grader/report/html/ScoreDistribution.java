package taba.grader.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.BatchResults.SubmissionScore;

/** A class's scores: their middle and range, and how many fall in each tenth of the points. */
final class ScoreDistribution {
  private static final int BINS = 10;

  private ScoreDistribution() {}

  /** Null for an empty class. */
  static @Nullable View of(List<SubmissionScore> standings) {
    if (standings.isEmpty()) {
      return null;
    }
    List<BigDecimal> scores = standings.stream().map(SubmissionScore::score).sorted().toList();
    int n = scores.size();
    return new View()
        .with("maxScore", HtmlEscaper.points(standings.get(0).maxScore()))
        .with("mean", mean(scores))
        .with("median", mean(scores.subList((n - 1) / 2, n / 2 + 1)))
        .with("lowest", HtmlEscaper.points(scores.get(0)))
        .with("highest", HtmlEscaper.points(scores.get(n - 1)))
        .with("bins", bins(standings));
  }

  private static String mean(List<BigDecimal> scores) {
    BigDecimal sum = scores.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return HtmlEscaper.points(
        sum.divide(BigDecimal.valueOf(scores.size()), 2, RoundingMode.HALF_UP));
  }

  /** Full marks have a bar of their own. */
  private static List<View> bins(List<SubmissionScore> standings) {
    int[] counts = new int[BINS + 1];
    for (SubmissionScore standing : standings) {
      counts[bin(standing)]++;
    }
    int tallest = Arrays.stream(counts).max().orElseThrow();
    List<View> bins = new ArrayList<>();
    for (int i = 0; i <= BINS; i++) {
      int from = i * 100 / BINS;
      bins.add(
          new View()
              .with("from", from)
              .with("to", i == BINS ? null : from + 100 / BINS - 1)
              .with("count", HtmlEscaper.count(counts[i]))
              .with("height", (counts[i] * 100L + tallest - 1) / tallest));
    }
    return bins;
  }

  private static int bin(SubmissionScore standing) {
    if (standing.score().compareTo(standing.maxScore()) >= 0) {
      return BINS;
    }
    BigDecimal scaled = standing.score().multiply(BigDecimal.valueOf(BINS));
    return scaled.divide(standing.maxScore(), 0, RoundingMode.DOWN).intValue();
  }
}
