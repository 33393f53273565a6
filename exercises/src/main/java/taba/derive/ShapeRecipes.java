package taba.derive;

import static taba.derive.Recipe.NumberChoice.ABOVE_ALL;
import static taba.derive.Recipe.NumberChoice.A_SUM;
import static taba.derive.Recipe.NumberChoice.A_VALUE;
import static taba.derive.Recipe.NumberChoice.BELOW_ALL;
import static taba.derive.Recipe.NumberChoice.BESIDE_A_VALUE;
import static taba.derive.Recipe.NumberChoice.FAR;
import static taba.derive.Recipe.NumberChoice.HALF_THE_SIZE;
import static taba.derive.Recipe.NumberChoice.LAST_INDEX;
import static taba.derive.Recipe.NumberChoice.NEAR_THE_LAST;
import static taba.derive.Recipe.NumberChoice.ZERO;
import static taba.derive.Recipe.Relation.LONGER;
import static taba.derive.Recipe.Relation.MIRROR_IMAGE;
import static taba.derive.Recipe.Relation.SAME;
import static taba.derive.Recipe.Relation.SAME_SHAPE;
import static taba.derive.Recipe.Relation.SHORTER;
import static taba.derive.TreeShape.COMPLETE;
import static taba.derive.TreeShape.EVEN;
import static taba.derive.TreeShape.LEFT;
import static taba.derive.TreeShape.RANDOM;
import static taba.derive.TreeShape.RIGHT;
import static taba.derive.TreeShape.ZIGZAG;
import static taba.derive.ValuePattern.ASCENDING;
import static taba.derive.ValuePattern.EQUAL;
import static taba.derive.ValuePattern.MIRRORED;
import static taba.derive.ValuePattern.SHUFFLED;

import java.util.ArrayList;
import java.util.List;
import taba.derive.Recipe.Change;
import taba.derive.Recipe.NumberChoice;

/** The kinds of large input on which an exercise is measured, each with its description. */
final class ShapeRecipes {
  /**
   * A change comes late in the usual walk. A solution that stops there has then made most of its
   * calls, so the budget leaves room for one that goes on.
   */
  private static final double NEAR_THE_END = 0.99;

  private static final double PAST_THE_MIDDLE = 0.55;

  /** One kind of input. */
  record Described(String description, Recipe recipe, boolean isTree) {
    /** Every student is measured on each, so those that repeat much of another are smaller. */
    Recipe at(int size) {
      boolean furtherTree = isTree && recipe.shape() != COMPLETE;
      int divisor = recipe.change() != Change.NONE ? 4 : furtherTree ? 2 : 1;
      return recipe.sized(divisor == 1 ? size : Math.max(4, size / divisor));
    }
  }

  private final Signature signature;
  private final List<Described> all = new ArrayList<>();

  private ShapeRecipes(Signature signature) {
    this.signature = signature;
  }

  /** The typical one is first. Numbers are spread over the shapes, to keep those few. */
  static List<Described> of(Signature signature) {
    ShapeRecipes shapes = new ShapeRecipes(signature);
    if (signature.structures.isEmpty()) {
      shapes.addNumbers();
    } else if (signature.hasTree()) {
      shapes.addTrees();
    } else {
      shapes.addSequences();
    }
    return shapes.all;
  }

  /** Short inputs on which most methods have something to do. The first is the one traced. */
  static List<Recipe> examples(Signature signature) {
    if (signature.structures.isEmpty()) {
      Recipe halves = Recipe.of(EVEN, EQUAL, SAME, HALF_THE_SIZE, NEAR_THE_LAST);
      return List.of(
          halves.sized(4), Recipe.of(EVEN, EQUAL, SAME, LAST_INDEX).sized(3), halves.sized(12));
    }
    ArgumentType first = signature.arguments.get(signature.structures.get(0));
    Recipe traced;
    if (first.hasVariants()) {
      traced =
          Recipe.of(COMPLETE, EQUAL, SAME, A_VALUE).sized(5).changed(Change.VARIANT, NEAR_THE_END);
    } else if (first.isTree()) {
      traced = Recipe.of(COMPLETE, ASCENDING, SAME, BESIDE_A_VALUE, ABOVE_ALL).sized(4);
    } else {
      ValuePattern pattern =
          first.type.raw() == String.class ? ValuePattern.RUNS : ValuePattern.DOWNWARD;
      traced =
          Recipe.of(EVEN, pattern, MIRROR_IMAGE, A_VALUE, LAST_INDEX)
              .sized(4)
              .changed(Change.NONE, 0);
    }
    return List.of(
        traced,
        Recipe.of(ZIGZAG, SHUFFLED, SHORTER, HALF_THE_SIZE, LAST_INDEX).sized(5).seeded(1, false),
        Recipe.of(EVEN, MIRRORED, SAME, ABOVE_ALL).sized(first.isTree() ? 3 : 4));
  }

  private void addNumbers() {
    add("a large number", Recipe.of(EVEN, EQUAL, SAME, HALF_THE_SIZE, NEAR_THE_LAST));
    add("numbers near one another", Recipe.of(EVEN, EQUAL, SAME, LAST_INDEX, NEAR_THE_LAST));
    add("numbers far apart", Recipe.of(EVEN, EQUAL, SAME, ZERO, ABOVE_ALL));
    add("the largest numbers", Recipe.of(EVEN, EQUAL, SAME, FAR));
  }

  private void addSequences() {
    String one = noun();
    Recipe equal = Recipe.of(EVEN, EQUAL, SAME, ZERO, LAST_INDEX);
    Recipe ascending = Recipe.of(EVEN, ASCENDING, SAME, ABOVE_ALL, NEAR_THE_LAST);
    boolean several = signature.structures.size() > 1;
    Recipe mirrored = Recipe.of(EVEN, several ? SHUFFLED : MIRRORED, MIRROR_IMAGE, LAST_INDEX);
    add("a random " + one, Recipe.of(EVEN, SHUFFLED, SAME_SHAPE, HALF_THE_SIZE, NEAR_THE_LAST));
    addWithChange(article(one) + " of equal values", equal, A_VALUE, NEAR_THE_END);
    addWithChange("an ascending " + one, ascending, A_VALUE, NEAR_THE_END);
    addWithChange(
        article(one) + (several ? " and its reverse" : " that reads the same backwards"),
        mirrored,
        BELOW_ALL,
        PAST_THE_MIDDLE);
    if (signature.holdsCharacters()) {
      add("well-nested brackets", Recipe.of(EVEN, ValuePattern.NESTED, SAME, HALF_THE_SIZE));
    }
    if (several) {
      add("a longer first " + one, Recipe.of(EVEN, SHUFFLED, SHORTER, A_VALUE, ABOVE_ALL));
      add("a longer second " + one, Recipe.of(EVEN, SHUFFLED, LONGER, HALF_THE_SIZE, LAST_INDEX));
    }
  }

  private void addTrees() {
    boolean several = signature.structures.size() > 1;
    addWithChange(
        COMPLETE.description,
        Recipe.of(COMPLETE, ASCENDING, SAME, A_VALUE, NEAR_THE_LAST),
        A_SUM,
        NEAR_THE_END);
    add(RANDOM.description, Recipe.of(RANDOM, SHUFFLED, SAME_SHAPE, BESIDE_A_VALUE, ABOVE_ALL));
    addWithChange(
        LEFT.description + " of equal values",
        Recipe.of(LEFT, EQUAL, SAME, BELOW_ALL, NEAR_THE_LAST),
        A_VALUE,
        NEAR_THE_END);
    add(RIGHT.description, Recipe.of(RIGHT, ASCENDING, SAME, ABOVE_ALL, NEAR_THE_LAST));
    add(ZIGZAG.description, Recipe.of(ZIGZAG, SHUFFLED, SHORTER, HALF_THE_SIZE, LAST_INDEX));

    addWithChange(
        several ? "a tree and its mirror image" : "a symmetric tree",
        Recipe.of(EVEN, several ? SHUFFLED : MIRRORED, MIRROR_IMAGE, LAST_INDEX),
        BELOW_ALL,
        PAST_THE_MIDDLE);
  }

  /** Sorting leaves little of a pattern in the values, and nothing of a change. */
  private void add(String description, Recipe recipe) {
    boolean sorted =
        signature.structures.stream().allMatch(index -> signature.arguments.get(index).ordered);
    if (signature.structures.isEmpty() || !sorted) {
      all.add(new Described(description, recipe, signature.hasTree()));
    } else if (signature.hasTree()) {
      all.add(new Described(recipe.shape().description, recipe, true));
    } else {
      boolean kept =
          recipe.pattern() == EQUAL || recipe.relation() == SHORTER || recipe.relation() == LONGER;
      all.add(new Described(kept ? description : "an ascending " + noun(), recipe, false));
    }
  }

  private void addWithChange(String description, Recipe recipe, NumberChoice number, double place) {
    add(description, recipe);
    Change change = recipe.pattern() == ASCENDING ? Change.JUMP : Change.NUDGE;
    Recipe changed =
        recipe.changed(change, place).with(recipe.relation(), List.of(number, ABOVE_ALL));
    add(description + ", with one change", changed);
  }

  private String noun() {
    Class<?> type = signature.arguments.get(signature.structures.get(0)).type.raw();
    return type.isArray() ? "array" : type == String.class ? "string" : "list";
  }

  private static String article(String noun) {
    return (noun.startsWith("a") ? "an " : "a ") + noun;
  }
}
