package taba.grader.engine.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import taba.grader.Fixtures;
import taba.grader.SharedWorker;
import taba.grader.model.ExerciseResult;
import taba.grader.model.Verdict;
import taba.spi.Rule;

/** A solution that the first shape rejects is measured less on the others, but hides nothing. */
class CostSamplerTest {
  /** Measures both lists first, which breaks rules on every shape, and then runs the statements. */
  private static ExerciseResult grade(String statements) {
    String source =
        """
        class Answer implements ConvolvePrefixes {
          public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
            int m = vs.foldLeft(0, (k, v) -> k + 1), n = ws.foldLeft(0, (k, w) -> k + 1);
            %s
            return visit(vs, Math.min(m, n), ws).second();
          }
          <A, B> Pair<ConsList<B>, ConsList<Pair<A, B>>> visit(ConsList<A> vs, int left, ConsList<B> ws) {
            if (left == 0) return Pair.of(ws, ConsList.nil());
            var back = visit(vs.tail(), left - 1, ws);
            return Pair.of(back.first().tail(), ConsList.cons(Pair.of(vs.head(), back.first().head()), back.second()));
          }
        }
        """
            .formatted(statements);
    return SharedWorker.finding(Fixtures.code("Answer", source), "convolve-prefixes");
  }

  @Test
  void aWrongAnswerOnALaterShapeAtFullSizeIsFound() {
    assertThat(grade("").verdict()).isEqualTo(Verdict.REJECTED);
    assertThat(grade("if (m > 200 && m > n) return ConsList.nil();").verdict())
        .isEqualTo(Verdict.WRONG);
  }

  @Test
  void aRuleThatOnlyALaterShapeBreaksIsListed() {
    assertThat(grade("").violations()).noneMatch(broken -> broken.rule() == Rule.INTERMEDIATE);
    assertThat(grade("if (m > n) vs = ConsList.from(vs.toList());").violations())
        .anyMatch(broken -> broken.rule() == Rule.INTERMEDIATE);
  }
}
