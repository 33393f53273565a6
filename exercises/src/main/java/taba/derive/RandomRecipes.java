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
import static taba.derive.Recipe.NumberChoice.NEAR_THE_LAST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Shrinkable;
import taba.derive.Recipe.Change;
import taba.derive.Recipe.NumberChoice;
import taba.derive.Recipe.Relation;
import taba.spi.Input;

/** Draws recipes that suit a signature, and varies a recipe until its input is admitted. */
final class RandomRecipes {
  /** A change may add two nodes to this. */
  static final int MAX_SIZE = 10;

  private static final int MAX_WIDE_SIZE = 3;
  private static final int MAX_SMALL_NUMBER = 20;
  private static final int MAX_NUMBER = 1024;

  /** Up to this, an exponential program is still measured, and random inputs must not stop it. */
  private static final int MAX_EXPONENTIAL_RANGE = 100;

  private final Signature signature;
  private final Literals literals;
  private final boolean derivable;
  private final List<Change> changes = new ArrayList<>();

  /** If the types are not derivable, no recipe gives an input. */
  RandomRecipes(Signature signature, Literals literals, boolean derivable) {
    this.signature = signature;
    this.literals = literals;
    this.derivable = derivable;
    changes.addAll(List.of(NUDGE, NUDGE, JUMP, SWAP, DROP, GROW));
    if (signature.arguments.stream().anyMatch(ArgumentType::hasDetail)) {
      changes.add(DETAIL);
    }
    if (signature.arguments.stream().anyMatch(ArgumentType::hasVariants)) {
      changes.addAll(List.of(VARIANT, VARIANT));
    }
    if (signature.mentions(false, type -> type == Object.class)) {
      changes.add(LOOK_ALIKE);
    }
  }

  Change change(Random random) {
    return pick(changes, random);
  }

  Recipe recipe(Random random) {
    List<ValuePattern> patterns = new ArrayList<>(List.of(ValuePattern.values()));
    patterns.addAll(
        List.of(
            ValuePattern.FEW,
            ValuePattern.SIGNED,
            ValuePattern.MIRRORED,
            ValuePattern.ASCENDING,
            ValuePattern.WIDE));
    patterns.add(ValuePattern.NESTED);
    patterns.removeIf(pattern -> pattern == ValuePattern.WIDE && !signature.wide);
    patterns.removeIf(pattern -> pattern == ValuePattern.NESTED && !signature.holdsCharacters());
    ValuePattern pattern = pick(patterns, random);
    int most =
        pattern == ValuePattern.WIDE ? MAX_WIDE_SIZE : MAX_SIZE + (signature.hasTree() ? 3 : 0);
    if (signature.sizeNumber >= 0) {
      boolean far =
          signature.arguments.get(signature.sizeNumber).range.max() > MAX_EXPONENTIAL_RANGE;
      most = far && random.nextBoolean() ? MAX_NUMBER : MAX_SMALL_NUMBER;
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
        numbers(random),
        random.nextInt(5) < 2 ? NONE : change(random),
        random.nextDouble(),
        true,
        random.nextLong());
  }

  List<NumberChoice> numbers(Random random) {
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

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  Optional<Shrinkable<Input>> draft(Recipe recipe) {
    return derivable ? Drafter.draft(signature, literals, recipe) : Optional.empty();
  }

  /**
   * The recipe's input, or failing that the first admitted one with other numbers, another seed, a
   * size just below, or in the end another relation between the arguments.
   */
  Optional<Shrinkable<Input>> search(Recipe recipe, int attempts) {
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
                  .with(relation, numbers(random)));
    }
    return made;
  }
}
