package taba.spi;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import net.jqwik.api.Arbitrary;

/**
 * Everything the grader needs to know about one exercise. Every method gives the same value on each
 * call and in each JVM.
 *
 * @param <S> the interface that students implement; it has exactly one abstract method
 */
public interface Exercise<S> {
  /** The name used in reports and on the command line, such as {@code self-convolve}. */
  String id();

  /** A short heading. */
  String title();

  /** Where the problem comes from, such as {@code §2}. */
  String section();

  /** The interface that students implement. */
  Class<S> type();

  /** What to compute, in Markdown. The examples, rules and budget are shown beside it. */
  String statement();

  /** A sentence or two that point a rejected student the way without giving away the solution. */
  String hint();

  /**
   * The hints that a student can ask for, in the order in which to give them. Code is in backticks,
   * or on a line of its own that starts with a space.
   */
  default List<String> hints() {
    return List.of(hint());
  }

  /** How hard it is, from 1 for a first exercise to 5; empty if it is not rated. */
  default OptionalInt level() {
    return OptionalInt.empty();
  }

  /** The id of the exercise that is best solved before this one, if there is one. */
  default Optional<String> preparedBy() {
    return Optional.empty();
  }

  /** The plainest implementation that gives right answers. It need not keep any rule. */
  S theorem();

  /** The calls allowed. */
  Formula budget();

  /**
   * The {@link #budget}, or empty if there is no formula. On each input the budget is then twice
   * the most calls that a {@link Solution} makes on it, and {@code budget()} is not called.
   */
  default Optional<Formula> statedBudget() {
    return Optional.of(budget());
  }

  /**
   * What m and n stand for in this exercise's formulas. By default the {@linkplain Input#sizes
   * input's sizes}, or its ints where the shapes pass their size in the last of those.
   */
  default List<Integer> sizes(Input input) {
    return Sizes.of(input, this);
  }

  /** Inputs that illustrate the statement. The first, of 3 or 4 elements, is the one traced. */
  List<Input> examples();

  /** Every small shape of input, smallest first, so that the first to fail is minimal. */
  List<Input> smallInputs();

  /** Random inputs. Each one that shrinking can reach must be valid as well. */
  Arbitrary<Input> inputs();

  /**
   * Whether an input meets the exercise's precondition. The grader swaps or replaces a value in
   * some large inputs, and asks this before it uses them.
   */
  default boolean admits(Input input) {
    return true;
  }

  /** The families of large inputs on which cost is measured. The first is the typical one. */
  List<Shape> shapes();

  /**
   * The size at which the shapes are usually measured: a multiple of 16. The grader may also
   * measure them at any size from 4 up to four times this, so the shapes, the theorem and the
   * reference solution must work at all of those, without overflowing a number or the stack.
   */
  default int size() {
    return 256;
  }

  /** The rules that apply. A required style is the assignment's business, not the exercise's. */
  default Set<Rule> rules() {
    return EnumSet.of(Rule.CALLS, Rule.TRAVERSALS, Rule.INTERMEDIATE);
  }

  /**
   * The styles in which the exercise can be solved within its budget and rules. An assignment that
   * requires any other style cannot be solved.
   */
  default Set<Style> styles() {
    return EnumSet.allOf(Style.class);
  }
}
