package taba.grader.engine.evaluate;

import java.util.List;
import java.util.Map;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.spi.Rule;
import taba.spi.Style;

/**
 * The costs of a solution that gives right answers, and the rules that they break.
 *
 * @param samples one for each shape of input
 * @param breaches for each rule that it breaks, the first measurement to show it
 * @param meter measures the same solution at other sizes
 */
record RuleCheckResult(List<Sample> samples, Map<Rule, Sample> breaches, CostMeter meter) {

  /** The cost of one shape of input at one size. */
  record Sample(int shape, int size, RunCost cost) {}

  /** Every style that describes the solution, the most telling first. */
  List<Style> styles() {
    return RuleChecker.styles(samples.stream().map(Sample::cost).toList());
  }
}
