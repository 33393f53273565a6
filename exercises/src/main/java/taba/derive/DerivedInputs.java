package taba.derive;

import static taba.derive.Recipe.Change.DETAIL;
import static taba.derive.Recipe.Change.DROP;
import static taba.derive.Recipe.Change.GROW;
import static taba.derive.Recipe.Change.JUMP;
import static taba.derive.Recipe.Change.LOOK_ALIKE;
import static taba.derive.Recipe.Change.NONE;
import static taba.derive.Recipe.Change.NUDGE;
import static taba.derive.Recipe.Change.SWAP;
import static taba.derive.Recipe.Change.VARIANT;
import static taba.derive.Recipe.NumberChoice.AN_INDEX;
import static taba.derive.Recipe.NumberChoice.A_SUM;
import static taba.derive.Recipe.NumberChoice.A_VALUE;
import static taba.derive.Recipe.NumberChoice.FAR;
import static taba.derive.Recipe.NumberChoice.HALF_THE_SIZE;
import static taba.derive.Recipe.NumberChoice.NEAR_THE_LAST;
import static taba.derive.Recipe.NumberChoice.ZERO;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.derive.Recipe.NumberChoice;
import taba.derive.Recipe.Relation;
import taba.schema.ValueCodec;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * Every kind of input for a method, from its parameter types. Each is made when first asked for.
 */
public final class DerivedInputs implements InputFamily.Source {
  private static final int USUAL_SIZE = 256;
  private static final int MIN_SIZE = 16;
  private static final int MAX_RANDOM_SIZE = 12;
  private static final int MAX_RANDOM_NUMBER = 20;
  private static final int MAX_WIDE_SIZE = 3;
  private static final int EXAMPLE_SIZE = 4;

  /** How many recipes are tried for one input before the precondition is taken to bar it. */
  private static final int MAX_ATTEMPTS = 60;

  /** Up to this, an exponential program is still measured, and random inputs must not stop it. */
  private static final int MAX_EXPONENTIAL_RANGE = 100;

  /** An author's own way to make an input of about a size. */
  interface Generator {
    Input generate(int size, Random random);
  }

  private final Signature signature;
  private final Literals literals;
  private final @Nullable Generator own;
  private final boolean derivable;
  private final List<Recipe.Change> changes = new ArrayList<>();
  private @Nullable List<Input> small;
  private @Nullable List<Shape> shapes;
  private int size;

  /** For a method whose types can all be generated, and that admits what passes the test. */
  public DerivedInputs(Method method, Predicate<Input> precondition) {
    this(new Signature(method, precondition), Literals.in(""), null);
  }

  DerivedInputs(Signature signature, Literals literals, @Nullable Generator own) {
    this.signature = signature;
    this.literals = literals;
    this.own = own;
    this.derivable = signature.arguments.stream().allMatch(any -> any.obstacle().isEmpty());
    changes.addAll(List.of(NUDGE, NUDGE, JUMP, SWAP, DROP, GROW));
    if (signature.arguments.stream().anyMatch(ArgumentType::hasDetail)) {
      changes.add(DETAIL);
    }
    if (signature.arguments.stream()
        .anyMatch(any -> any.grammar != null && any.grammar.kinds().size() > 1)) {
      changes.addAll(List.of(VARIANT, VARIANT));
    }
    if (signature.mentions(false, type -> type == Object.class)) {
      changes.add(LOOK_ALIKE);
    }
  }

  private Optional<Shrinkable<Input>> draft(Recipe recipe) {
    return derivable ? Drafter.draft(signature, literals, recipe) : Optional.empty();
  }

  private Optional<Shrinkable<Input>> generated(int wanted, long seed) {
    for (int attempt = 0; own != null && attempt < MAX_ATTEMPTS; attempt++) {
      Input input =
          own.generate(wanted, new Random(new SplittableRandom(seed + attempt).nextLong()));
      if (signature.admits(input)) {
        return Optional.of(Shrinkable.unshrinkable(input));
      }
    }
    return Optional.empty();
  }

  /** Every small input, smallest first. */
  public synchronized List<Input> small() {
    if (small == null) {
      List<Input> all =
          new ArrayList<>(derivable ? SmallInputs.of(signature, literals) : List.of());
      for (int seed = 0; seed < 3 * (EXAMPLE_SIZE + 2); seed++) {
        generated(1 + seed / 3, 1000L * seed).ifPresent(made -> all.add(made.value()));
      }
      Random random = new Random(0);
      for (int attempt = 0; all.isEmpty() && attempt < 10 * MAX_ATTEMPTS; attempt++) {
        draft(randomRecipe(random)).ifPresent(made -> all.add(made.value()));
      }
      if (all.isEmpty()) {
        throw unmet("No input that was tried meets");
      } else if (own != null) {
        all.sort(Comparator.comparingInt(input -> total(signature.sizes(input))));
      }
      small = List.copyOf(all);
    }
    return small;
  }

  private static int total(List<Integer> sizes) {
    return sizes.stream().mapToInt(Integer::intValue).sum();
  }

  private InvalidExerciseException unmet(String opening) {
    return new InvalidExerciseException(
        own != null
            ? "generate"
            : signature.hasPrecondition() ? "requires" : signature.method.getName(),
        opening
            + (signature.hasPrecondition()
                ? " the precondition in requires."
                : " the ranges and the order of the parameters.")
            + (own != null
                ? " That goes for those from generate too."
                : " If there are such inputs, make them in a method"
                    + " static Input generate(int size, Random random)."));
  }

  /** Random inputs, which shrink only to inputs that are admitted. */
  public Arbitrary<Input> random() {
    return Arbitraries.fromGenerator(this::next);
  }

  private Shrinkable<Input> next(Random random) {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      Optional<Shrinkable<Input>> made =
          own != null && random.nextInt(3) == 0
              ? SizedInput.of(
                  (n, place, seed) -> generated(n, seed),
                  1,
                  1 + random.nextInt(MAX_RANDOM_SIZE),
                  InputFamily.UNCHANGED,
                  random.nextLong())
              : draft(randomRecipe(random));
      if (made.isPresent()) {
        return made.get();
      }
    }
    return Shrinkable.unshrinkable(pick(small(), random));
  }

  private Recipe randomRecipe(Random random) {
    List<ValuePattern> patterns = new ArrayList<>(List.of(ValuePattern.values()));
    patterns.addAll(
        List.of(
            ValuePattern.FEW,
            ValuePattern.SIGNED,
            ValuePattern.MIRRORED,
            ValuePattern.ASCENDING,
            ValuePattern.WIDE));
    patterns.removeIf(pattern -> pattern == ValuePattern.WIDE && !signature.wide);
    ValuePattern pattern = pick(patterns, random);
    int most =
        pattern == ValuePattern.WIDE
            ? MAX_WIDE_SIZE
            : MAX_RANDOM_SIZE + (signature.hasTree() ? 3 : 0);
    if (signature.sizeNumber >= 0) {
      boolean far =
          signature.arguments.get(signature.sizeNumber).range.max() > MAX_EXPONENTIAL_RANGE;
      most = far && random.nextBoolean() ? 4 * USUAL_SIZE : MAX_RANDOM_NUMBER;
    }
    int drawn = random.nextInt(30) == 0 ? 0 : 1 + random.nextInt(most);
    if (signature.sizeNumber >= 0
        && signature.arguments.get(signature.sizeNumber).range.min() < 0) {
      drawn *= random.nextInt(3) == 0 ? -1 : 1;
    }
    return new Recipe(
        drawn,
        random.nextInt(3) == 0 ? TreeShape.RANDOM : pick(List.of(TreeShape.values()), random),
        pattern,
        random.nextInt(3) == 0
            ? pick(List.of(Relation.SAME, Relation.MIRROR_IMAGE), random)
            : pick(List.of(Relation.values()), random),
        randomNumbers(random),
        random.nextInt(5) < 2 ? NONE : pick(changes, random),
        random.nextDouble(),
        true,
        random.nextLong());
  }

  private List<NumberChoice> randomNumbers(Random random) {
    List<NumberChoice> likely = new ArrayList<>(List.of(NumberChoice.values()));
    likely.addAll(List.of(AN_INDEX, AN_INDEX, A_VALUE, A_VALUE, A_SUM, A_SUM));
    if (signature.structures.isEmpty()) {
      likely.addAll(Collections.nCopies(6, FAR));
    }
    List<NumberChoice> numbers = new ArrayList<>();
    for (int i = 0; i < signature.arguments.size(); i++) {
      numbers.add(i > 0 && random.nextInt(4) == 0 ? NEAR_THE_LAST : pick(likely, random));
    }
    return numbers;
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * The recipe's input, or failing that the first admitted one with other numbers, another seed, a
   * size just below, or in the end another relation between the arguments.
   */
  private Optional<Shrinkable<Input>> search(Recipe recipe, int attempts) {
    Optional<Shrinkable<Input>> made = draft(recipe);
    Random random = new Random(recipe.seed());
    for (int attempt = 1; made.isEmpty() && attempt < attempts; attempt++) {
      int wanted = recipe.size();
      // A perfect tree has one node less than a power of two.
      int near =
          attempt % 8 == 7
              ? Integer.highestOneBit(wanted + 1) - attempt / 8 % 2
              : wanted - attempt / 2 % 4;
      Relation relation =
          2 * attempt < attempts ? recipe.relation() : pick(List.of(Relation.values()), random);
      made =
          draft(
              recipe
                  .sized(Math.max(1, near))
                  .seeded(random.nextLong(), recipe.varied() || attempt > 8)
                  .with(relation, randomNumbers(random)));
    }
    return made;
  }

  /** The size at which to measure: the usual one, or less if no input so large is admitted. */
  synchronized int size() {
    if (size == 0) {
      long most =
          signature.sizeNumber < 0
              ? USUAL_SIZE
              : signature.arguments.get(signature.sizeNumber).range.max();
      int wanted = (int) Math.max(MIN_SIZE, Math.min(USUAL_SIZE, most) / MIN_SIZE * MIN_SIZE);
      while (anyOfSize(wanted).isEmpty()) {
        if (wanted == MIN_SIZE) {
          // Where not even a small input is admitted, that is the thing to say.
          small();
          throw unmet(
              "Cost is measured on inputs of size "
                  + MIN_SIZE
                  + " or more, but none that was tried meets");
        }
        wanted = Math.max(MIN_SIZE, wanted / 2 / MIN_SIZE * MIN_SIZE);
      }
      size = wanted;
    }
    return size;
  }

  private Optional<Shrinkable<Input>> anyOfSize(int wanted) {
    Optional<Shrinkable<Input>> made = generated(wanted, 0);
    for (ShapeRecipes.Described shape : recipes()) {
      made = made.isPresent() ? made : search(shape.recipe().sized(wanted), MAX_ATTEMPTS);
    }
    return made;
  }

  /** The usual shapes, and then patterns that serve only where a precondition bars all of those. */
  private List<ShapeRecipes.Described> recipes() {
    List<ShapeRecipes.Described> recipes = new ArrayList<>(ShapeRecipes.of(signature));
    for (ValuePattern pattern :
        List.of(
            ValuePattern.FEW,
            ValuePattern.DESCENDING,
            ValuePattern.DOWNWARD,
            ValuePattern.SIGNED)) {
      recipes.add(
          new ShapeRecipes.Described(
              "a large input",
              Recipe.of(TreeShape.COMPLETE, pattern, Relation.SAME_SHAPE, HALF_THE_SIZE)));
    }
    return recipes;
  }

  /** The shapes that the exercise admits, without any that repeats another. */
  synchronized List<Shape> shapes() {
    if (shapes == null) {
      List<Shape> found = new ArrayList<>();
      if (generated(size(), 0).isPresent()) {
        found.add(new Shape("a generated input", n -> orAnother(generated(n, 0), n)));
      }
      Set<String> seen = new HashSet<>();
      int usual = ShapeRecipes.of(signature).size();
      List<ShapeRecipes.Described> recipes = recipes();
      for (int i = 0; i < recipes.size() && (i < usual || found.size() < 2); i++) {
        Recipe recipe = recipes.get(i).recipe();
        if (search(recipe.sized(size()), MAX_ATTEMPTS)
            .filter(made -> seen.add(ValueCodec.encode(made.value().arguments())))
            .isPresent()) {
          found.add(
              new Shape(
                  recipes.get(i).description(),
                  n -> orAnother(search(recipe.sized(n), MAX_ATTEMPTS), n)));
        }
      }
      shapes = List.copyOf(found);
    }
    return shapes;
  }

  /** A shape must have an input at every size, so one that is barred is replaced by the nearest. */
  private Input orAnother(Optional<Shrinkable<Input>> made, int wanted) {
    return made.or(() -> anyOfSize(wanted))
        .map(Shrinkable::value)
        .orElseGet(
            () -> {
              int nearer =
                  wanted > size() ? Math.max(size(), wanted * 3 / 4) : Math.min(size(), wanted * 2);
              return orAnother(Optional.empty(), nearer);
            });
  }

  /** A few short inputs of different shapes, and the smallest. The first is the one traced. */
  List<Input> examples() {
    Map<String, Input> examples = new LinkedHashMap<>();
    List<Shape> all = shapes();
    for (int i = 0; i < all.size() && examples.size() < 3; i++) {
      if (i == 0 || !all.get(i).description().endsWith("one change")) {
        Input input = all.get(i).ofSize().apply(EXAMPLE_SIZE + examples.size() % 2);
        examples.putIfAbsent(derivable ? ValueCodec.encode(input.arguments()) : "" + i, input);
      }
    }
    Input smallest = small().get(0);
    examples.putIfAbsent(derivable ? ValueCodec.encode(smallest.arguments()) : "", smallest);
    return List.copyOf(examples.values());
  }

  /**
   * Equal values come first: they are sorted, mirrored and the same in every argument at once, and
   * one change ends all of that.
   */
  @Override
  public List<InputFamily> families() {
    List<InputFamily> families = new ArrayList<>();
    if (own != null) {
      families.add((n, place, seed) -> generated(n, seed));
    }
    if (signature.sizeNumber >= 0 && signature.arguments.get(signature.sizeNumber).range.hasMax()) {
      NumberRange range = signature.arguments.get(signature.sizeNumber).range;
      families.add((n, place, seed) -> draft(farNumber(range, n, place, seed)));
    }
    List<Recipe> recipes = new ArrayList<>();
    recipes.add(Recipe.of(TreeShape.EVEN, ValuePattern.EQUAL, Relation.SAME, ZERO));
    if (signature.hasTree()) {
      recipes.add(Recipe.of(TreeShape.ZIGZAG, ValuePattern.MIRRORED, Relation.SAME, ZERO));
      recipes.add(Recipe.of(TreeShape.SPARSE, ValuePattern.ASCENDING, Relation.SAME, ZERO));
    }
    for (ShapeRecipes.Described shape : ShapeRecipes.of(signature)) {
      if (shape.recipe().change() == NONE && shape.recipe().pattern() != ValuePattern.EQUAL) {
        recipes.add(shape.recipe());
      }
    }
    recipes.add(Recipe.of(TreeShape.RANDOM, ValuePattern.SIGNED, Relation.UNRELATED, ZERO));
    recipes.add(Recipe.of(TreeShape.RANDOM, ValuePattern.FEW, Relation.PART, ZERO));
    for (Recipe recipe : recipes) {
      families.add((n, place, seed) -> member(recipe.sized(n), place, seed));
    }
    return families;
  }

  private Optional<Shrinkable<Input>> member(Recipe recipe, double place, long seed) {
    Random random = new Random(seed);
    Recipe.Change change = pick(changes, random);
    if (recipe.pattern() == ValuePattern.EQUAL
        && (change == SWAP || (!signature.hasTree() && (change == DROP || change == GROW)))) {
      change = NUDGE;
    }
    Recipe drawn = recipe.seeded(seed, true).with(recipe.relation(), randomNumbers(random));
    return search(
        place < 0 ? drawn.changed(NONE, random.nextDouble()) : drawn.changed(change, place),
        MAX_ATTEMPTS / 6);
  }

  /** Where a number is the size, its range may go far beyond the sizes that are measured. */
  private Recipe farNumber(NumberRange range, int wanted, double place, long seed) {
    Random random = new Random(seed + wanted);
    long number = place < 0 ? range.max() : range.draw(random);
    return randomRecipe(random).sized((int) Math.min(Integer.MAX_VALUE, number));
  }
}
