package taba.derive;

import static taba.derive.Recipe.NumberChoice.HALF_THE_SIZE;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.derive.Recipe.Relation;
import taba.derive.large.InputFamily;
import taba.derive.large.SizedInput;
import taba.schema.ValueCodec;
import taba.schema.Values;
import taba.spi.Input;
import taba.spi.Shape;

/**
 * Every kind of input for a method, from its parameter types. Each is made when first asked for.
 */
public final class DerivedInputs implements InputFamily.Source {
  private static final int USUAL_SIZE = 256;
  private static final int MIN_SIZE = 16;
  private static final int EXAMPLE_SIZE = 4;
  private static final int MIN_SMALL_INPUTS = 40;

  /** How many recipes are tried for one input before the precondition is taken to bar it. */
  private static final int MAX_ATTEMPTS = 60;

  /** An author's own way to make an input of about a size. */
  interface Generator {
    Input generate(int size, Random random);
  }

  private final Signature signature;
  private final Literals literals;
  private final @Nullable Generator own;
  private final boolean derivable;
  private final RandomRecipes recipes;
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
    this.recipes = new RandomRecipes(signature, literals, derivable);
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
      int listed = all.size();
      for (int seed = 0; seed < 3 * (EXAMPLE_SIZE + 2); seed++) {
        addIfNew(all, generated(1 + seed / 3, 1000L * seed));
      }
      // A precondition may bar most of the listed values, as one that asks for digits does.
      Random random = new Random(0);
      for (int attempt = 0;
          all.size() < MIN_SMALL_INPUTS
              && signature.hasPrecondition()
              && attempt < 10 * MAX_ATTEMPTS;
          attempt++) {
        addIfNew(all, recipes.draft(recipes.recipe(random).sized(1 + attempt / MAX_ATTEMPTS)));
      }
      if (all.isEmpty()) {
        throw unmet("No input that was tried meets");
      } else if (all.size() > listed) {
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
                  1 + random.nextInt(RandomRecipes.MAX_SIZE),
                  InputFamily.UNCHANGED,
                  random.nextLong())
              : recipes.draft(recipes.recipe(random));
      if (made.isPresent()) {
        return made.get();
      }
    }
    return Shrinkable.unshrinkable(RandomRecipes.pick(small(), random));
  }

  /** The size at which to measure: the usual one, or less if no input so large is admitted. */
  synchronized int size() {
    if (size == 0) {
      long most =
          signature.sizeNumber < 0
              ? USUAL_SIZE
              : signature.arguments.get(signature.sizeNumber).range.max();
      int wanted =
          (int)
              Math.max(MIN_SIZE, (Math.min(USUAL_SIZE, most) + MIN_SIZE - 1) / MIN_SIZE * MIN_SIZE);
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
    for (ShapeRecipes.Described shape : candidates()) {
      made = made.isPresent() ? made : recipes.search(shape.recipe().sized(wanted), MAX_ATTEMPTS);
    }
    return made;
  }

  /** The usual shapes, and then patterns that serve only where a precondition bars all of those. */
  private List<ShapeRecipes.Described> candidates() {
    List<ShapeRecipes.Described> candidates = new ArrayList<>(ShapeRecipes.of(signature));
    for (ValuePattern pattern :
        List.of(
            ValuePattern.FEW,
            ValuePattern.DESCENDING,
            ValuePattern.DOWNWARD,
            ValuePattern.SIGNED)) {
      candidates.add(
          new ShapeRecipes.Described(
              "a large input",
              Recipe.of(TreeShape.COMPLETE, pattern, Relation.SAME_SHAPE, HALF_THE_SIZE),
              signature.hasTree()));
    }
    return candidates;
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
      List<ShapeRecipes.Described> candidates = candidates();
      for (int i = 0; i < candidates.size() && (i < usual || found.size() < 2); i++) {
        ShapeRecipes.Described shape = candidates.get(i);
        if (recipes
            .search(shape.at(size()), MAX_ATTEMPTS)
            .filter(made -> seen.add(ValueCodec.encode(made.value().arguments())))
            .isPresent()) {
          found.add(
              new Shape(
                  shape.description(),
                  n -> orAnother(recipes.search(shape.at(n), MAX_ATTEMPTS), n)));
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

  /** A few short inputs and the smallest. The first is the one traced. */
  List<Input> examples() {
    List<Input> all = new ArrayList<>();
    addIfNew(all, generated(EXAMPLE_SIZE, 0));
    for (Recipe recipe : ShapeRecipes.examples(signature)) {
      addIfNew(all, recipes.search(recipe, MAX_ATTEMPTS));
    }
    addIfNew(all, Optional.of(Shrinkable.unshrinkable(small().get(0))));
    return all;
  }

  private static void addIfNew(List<Input> inputs, Optional<Shrinkable<Input>> made) {
    made.map(Shrinkable::value)
        .filter(
            input ->
                inputs.stream().noneMatch(old -> Values.equal(old.arguments(), input.arguments())))
        .ifPresent(inputs::add);
  }

  @Override
  public List<InputFamily> families() {
    List<InputFamily> families = new DerivedFamilies(signature, recipes).families();
    if (own != null) {
      families.add(0, (n, place, seed) -> generated(n, seed));
    }
    return families;
  }
}
