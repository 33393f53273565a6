package taba.derive;

import static taba.derive.Recipe.Change.DROP;
import static taba.derive.Recipe.Change.GROW;
import static taba.derive.Recipe.Change.NONE;
import static taba.derive.Recipe.Change.NUDGE;
import static taba.derive.Recipe.Change.SWAP;
import static taba.derive.Recipe.NumberChoice.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Shrinkable;
import taba.derive.Recipe.Relation;
import taba.derive.large.InputFamily;
import taba.spi.Input;

/** The families of large inputs that follow from a signature. */
final class DerivedFamilies {
  /** A large input that the precondition keeps refusing is left out. */
  private static final int MAX_ATTEMPTS = 10;

  private final Signature signature;
  private final RandomRecipes recipes;

  DerivedFamilies(Signature signature, RandomRecipes recipes) {
    this.signature = signature;
    this.recipes = recipes;
  }

  /**
   * Equal values come first: they are sorted, mirrored and the same in every argument at once, and
   * one change ends all of that.
   */
  List<InputFamily> families() {
    List<InputFamily> families = new ArrayList<>();
    if (signature.sizeNumber >= 0 && signature.arguments.get(signature.sizeNumber).range.hasMax()) {
      NumberRange range = signature.arguments.get(signature.sizeNumber).range;
      families.add((n, place, seed) -> recipes.draft(farNumber(range, n, place, seed)));
    }
    List<Recipe> kinds = new ArrayList<>();
    kinds.add(Recipe.of(TreeShape.EVEN, ValuePattern.EQUAL, Relation.SAME, ZERO));
    if (signature.hasTree()) {
      kinds.add(Recipe.of(TreeShape.ZIGZAG, ValuePattern.MIRRORED, Relation.SAME, ZERO));
      kinds.add(Recipe.of(TreeShape.SPARSE, ValuePattern.ASCENDING, Relation.SAME, ZERO));
      kinds.add(Recipe.of(TreeShape.LEFT, ValuePattern.ASCENDING, Relation.SAME, ZERO));
    }
    for (ShapeRecipes.Described shape : ShapeRecipes.of(signature)) {
      if (shape.recipe().change() == NONE && shape.recipe().pattern() != ValuePattern.EQUAL) {
        kinds.add(shape.recipe());
      }
    }
    kinds.add(Recipe.of(TreeShape.RANDOM, ValuePattern.SIGNED, Relation.UNRELATED, ZERO));
    kinds.add(Recipe.of(TreeShape.RANDOM, ValuePattern.FEW, Relation.PART, ZERO));
    for (Recipe recipe : kinds) {
      families.add((n, place, seed) -> member(recipe.sized(n), place, seed));
    }
    return families;
  }

  private Optional<Shrinkable<Input>> member(Recipe recipe, double place, long seed) {
    Random random = new Random(seed);
    Recipe.Change change = recipes.change(random);
    if (recipe.pattern() == ValuePattern.EQUAL
        && (change == SWAP || (!signature.hasTree() && (change == DROP || change == GROW)))) {
      change = NUDGE;
    }
    Recipe drawn = recipe.seeded(seed, true).with(recipe.relation(), recipes.numbers(random));
    return recipes.search(
        place < 0 ? drawn.changed(NONE, random.nextDouble()) : drawn.changed(change, place),
        MAX_ATTEMPTS);
  }

  /** Where a number is the size, its range may go far beyond the sizes that are measured. */
  private Recipe farNumber(NumberRange range, int wanted, double place, long seed) {
    Random random = new Random(seed + wanted);
    long number = place < 0 ? range.max() : range.draw(random);
    return recipes.recipe(random).sized((int) Math.min(Integer.MAX_VALUE, number));
  }
}
