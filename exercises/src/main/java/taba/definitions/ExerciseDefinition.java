package taba.definitions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import taba.derive.DerivedInputs;
import taba.derive.large.ChangedShapes;
import taba.derive.large.InputFamily;
import taba.spi.Exercise;
import taba.spi.Formula;
import taba.spi.Input;
import taba.spi.Style;

/**
 * The base of the built-in exercises, which holds an exercise's id, title, section, interface and
 * budget. Inputs are built only when asked for, since every command loads the definitions.
 */
abstract class ExerciseDefinition<S> implements Exercise<S>, InputFamily.Source {
  /** Ends the statement of a problem that the article only names. */
  static final String STATEMENT_IS_OURS =
      "\nThe article only names this problem, so the statement is ours.\n";

  /** Ends the statement of a problem that compares elements. */
  static final String COMPARE_WITH_EQUALS =
      """

      Compare elements with `equals`, not by how they print. In a report, `OnlyPrintsAs1` is an
      element that prints as `1` but does not equal 1.
      """;

  private final String id;
  private final String title;
  private final String section;
  private final Class<S> type;
  private final String budget;

  ExerciseDefinition(String id, String title, String section, Class<S> type, String budget) {
    this.id = id;
    this.title = title;
    this.section = section;
    this.type = type;
    this.budget = budget;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final String section() {
    return section;
  }

  @Override
  public final Class<S> type() {
    return type;
  }

  @Override
  public final List<String> hints() {
    Lesson lesson = Lesson.of(id);
    return List.of(lesson.question(), hint(), lesson.helper());
  }

  @Override
  public final OptionalInt level() {
    return OptionalInt.of(Lesson.of(id).level());
  }

  @Override
  public final Optional<String> preparedBy() {
    return Lesson.of(id).preparedBy();
  }

  @Override
  public final Formula budget() {
    return new Formula(budget);
  }

  @Override
  public final List<Input> smallInputs() {
    List<Input> inputs = new ArrayList<>(new LinkedHashSet<>(smallCases()));
    inputs.sort(Comparator.comparingInt(ExerciseDefinition::totalSize));
    inputs.addAll(casesWithLargeNumbers());
    return inputs;
  }

  /** The small inputs, in any order and with any repeats. */
  abstract List<Input> smallCases();

  /** Small inputs that are hard to read. They come last, so other faults show on easier ones. */
  List<Input> casesWithLargeNumbers() {
    return List.of();
  }

  @Override
  public final Arbitrary<Input> inputs() {
    return comparesElements()
        ? LookAlikeInputs.before(randomInputs(), smallInputs(), this::answer)
        : randomInputs();
  }

  /**
   * Derived from the method's types. Override it where that would seldom give a positive answer.
   */
  Arbitrary<Input> randomInputs() {
    return new DerivedInputs(type.getMethods()[0], this::admits).random();
  }

  @Override
  public List<InputFamily> families() {
    List<InputFamily> families = ChangedShapes.of(this);
    if (comparesElements()) {
      families.add(1, LookAlikeInputs.family(shapes().get(0)));
    }
    return families;
  }

  private boolean comparesElements() {
    return statement().contains(COMPARE_WITH_EQUALS);
  }

  private Object answer(Input input) {
    try {
      return type.getMethods()[0].invoke(theorem(), input.arguments().toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static int totalSize(Input input) {
    int total = 0;
    for (int size : input.sizes()) {
      total += size;
    }
    return total;
  }

  /**
   * All but TAFA, unless overridden. Most exercises must meet the elements of a list from last to
   * first, and tail calls alone can do that only with a reversed copy or by walking again for each
   * element.
   */
  @Override
  public Set<Style> styles() {
    return EnumSet.of(Style.DIRECT, Style.CONTINUATIONS, Style.FOLD);
  }
}
