package taba.derive;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import taba.derive.large.InputFamily;
import taba.spi.Exercise;
import taba.spi.Formula;
import taba.spi.Input;
import taba.spi.NonSolution;
import taba.spi.Rule;
import taba.spi.Shape;
import taba.spi.Solution;

/** An exercise that is derived from one interface and its doc comment. */
public final class DerivedExercise<S> implements Exercise<S>, InputFamily.Source {
  /**
   * A budget that grows faster than the input is measured where it allows about this many calls.
   */
  private static final int MAX_CALLS_AT_THE_SIZE = 4_096;

  private static final int MIN_SIZE_FOR_A_BUDGET = 32;

  private final Class<S> type;
  private final String id;
  private final ExerciseText text;
  private final List<Class<?>> references;
  private final ExerciseDeclaration declaration;
  private final Set<Rule> rules;
  private final Optional<Formula> budget;
  private final DerivedInputs inputs;

  private DerivedExercise(Class<S> type, ExerciseText text, List<Class<?>> references) {
    this.type = type;
    this.id = idOf(type.getSimpleName());
    this.text = text;
    this.references = List.copyOf(references);
    this.declaration = new ExerciseDeclaration(type);
    this.rules = declaration.rules();
    this.budget = declaration.budget();
    Literals literals = Literals.in(text.title() + "\n" + text.statement());
    this.inputs = new DerivedInputs(declaration.signature, literals, declaration.generator());
    references.forEach(this::constructorOf);
  }

  /**
   * Checks the interface's form, and makes no input yet.
   *
   * @param references the nested {@link Solution} and {@link NonSolution} classes, in the order of
   *     the source. A starter has none, and then there is no {@link #theorem}
   * @throws InvalidExerciseException here, or from a method that gives inputs if there are none
   */
  public static <S> DerivedExercise<S> of(
      Class<S> type, ExerciseText text, List<Class<?>> references) {
    return new DerivedExercise<>(type, text, references);
  }

  /** The id of the exercise whose interface has this simple name: the name in kebab case. */
  public static String idOf(String name) {
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|_+", "-")
        .toLowerCase(Locale.ROOT);
  }

  private Constructor<? extends S> constructorOf(Class<?> reference) {
    try {
      return reference.asSubclass(type).getDeclaredConstructor();
    } catch (ClassCastException | NoSuchMethodException e) {
      throw new InvalidExerciseException(
          reference.getSimpleName(),
          "%s must implement %s, and have a constructor without parameters."
              .formatted(reference.getSimpleName(), type.getSimpleName()));
    }
  }

  public List<Class<?>> references() {
    return references;
  }

  /** Whether the input keeps to the parameters' types, ranges and order, and the precondition. */
  @Override
  public boolean admits(Input input) {
    return declaration.signature.admits(input);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return text.title();
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public Class<S> type() {
    return type;
  }

  @Override
  public String statement() {
    return text.statement();
  }

  @Override
  public String hint() {
    return text.hints().isEmpty() ? "" : text.hints().get(0);
  }

  @Override
  public List<String> hints() {
    return text.hints();
  }

  @Override
  public S theorem() {
    Class<?> first =
        references.stream()
            .filter(reference -> reference.isAnnotationPresent(Solution.class))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidExerciseException(
                        type.getSimpleName(), type.getSimpleName() + " has no @Solution."));
    try {
      Constructor<? extends S> constructor = constructorOf(first);
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new InvalidExerciseException(
          first.getSimpleName(),
          first.getSimpleName() + " cannot be made: " + (e.getCause() == null ? e : e.getCause()));
    }
  }

  @Override
  public Formula budget() {
    return budget.orElseThrow(
        () -> new IllegalStateException("The budget of " + id + " has no formula"));
  }

  @Override
  public Optional<Formula> statedBudget() {
    return budget;
  }

  @Override
  public List<Integer> sizes(Input input) {
    return declaration.signature.sizes(input);
  }

  @Override
  public Set<Rule> rules() {
    return rules;
  }

  @Override
  public List<Input> examples() {
    List<Input> given = declaration.examples();
    return given.isEmpty() ? inputs.examples() : given;
  }

  @Override
  public List<Input> smallInputs() {
    return inputs.small();
  }

  @Override
  public Arbitrary<Input> inputs() {
    return inputs.random();
  }

  @Override
  public List<Shape> shapes() {
    return inputs.shapes();
  }

  @Override
  public List<InputFamily> families() {
    return inputs.families();
  }

  @Override
  public int size() {
    int size = inputs.size();
    while (size > MIN_SIZE_FOR_A_BUDGET
        && budget.isPresent()
        && budget.get().at(List.of(size)) > MAX_CALLS_AT_THE_SIZE) {
      size -= 16;
    }
    return size;
  }
}
