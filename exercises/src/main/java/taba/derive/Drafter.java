package taba.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.schema.Variant;
import taba.spi.Input;

/** Follows one recipe: it builds the structures, changes one, and then chooses the numbers. */
final class Drafter {
  /** Boxes are cached only up to 127, so that {@code ==} on them seems to work. */
  private static final List<Long> OFFSETS = List.of(0L, 0L, 0L, 0L, -1L, -2L, -6L, 3L, 199L, -300L);

  /** A number may be how deep a solution recurs, so one without a range goes no further. */
  private static final int FAR = 1000;

  private final Signature signature;
  private final Literals literals;
  private final Recipe recipe;
  private final Random random;
  private final String alphabet;
  private final long offset;
  private final List<@Nullable Sketch> sketches;

  private Drafter(Signature signature, Literals literals, Recipe recipe) {
    this.signature = signature;
    this.literals = literals;
    this.recipe = recipe;
    this.random = new Random(new SplittableRandom(recipe.seed()).nextLong());
    this.alphabet =
        recipe.pattern() == ValuePattern.NESTED
            ? Literals.BRACKETS
            : recipe.varied() ? literals.alphabet(random) : Literals.LETTERS;
    this.offset = recipe.varied() ? OFFSETS.get(random.nextInt(OFFSETS.size())) : 0;
    this.sketches = new ArrayList<>(Collections.nCopies(signature.arguments.size(), null));
  }

  /** Empty if the exercise does not admit the input. */
  static Optional<Shrinkable<Input>> draft(Signature signature, Literals literals, Recipe recipe) {
    return new Drafter(signature, literals, recipe).draft();
  }

  private Optional<Shrinkable<Input>> draft() {
    List<Integer> structures = signature.structures;
    int changed = structures.isEmpty() ? 0 : random.nextInt(structures.size());
    long seed = random.nextLong();
    for (int rank = 0; rank < structures.size(); rank++) {
      ArgumentType argument = signature.arguments.get(structures.get(rank));
      Grammar grammar = Objects.requireNonNull(argument.grammar);
      Sketch sketch = related(grammar, rank, seed);
      if (recipe.change() == Recipe.Change.LOOK_ALIKE) {
        Sketch.withData(sketch).forEach(node -> node.takeData(Sketch.plain(1)));
      }
      sketch = rank == changed && sketch != null ? changed(grammar, sketch) : sketch;
      argument.putInOrder(sketch, alphabet);
      sketches.set(structures.get(rank), sketch);
    }
    chooseNumbers();
    return Draft.of(signature, sketches, alphabet);
  }

  /** Structures that are built from the same seeds are alike, even if their types differ. */
  private @Nullable Sketch related(Grammar grammar, int rank, long seed) {
    int size = recipe.pattern() == ValuePattern.NESTED ? recipe.size() / 2 * 2 : recipe.size();
    long other = new SplittableRandom(seed + rank).nextLong();
    if (rank == 0) {
      boolean halved =
          recipe.relation() == Recipe.Relation.LONGER && signature.structures.size() > 1;
      return structure(grammar, halved ? size / 2 : size, seed, seed);
    }
    Sketch sketch =
        switch (recipe.relation()) {
          case SAME, MIRROR_IMAGE, PERMUTED, PART -> structure(grammar, size, seed, seed);
          case SAME_SHAPE -> structure(grammar, size, seed, other);
          case SHORTER -> structure(grammar, size / 2, other, other);
          case LONGER -> structure(grammar, size, other, other);
          case UNRELATED -> structure(grammar, random.nextInt(size + 1), other, other);
        };
    if (recipe.relation() == Recipe.Relation.MIRROR_IMAGE) {
      Sketch.mirror(sketch, grammar.isTree());
    } else if (recipe.relation() == Recipe.Relation.PERMUTED) {
      List<Sketch> shuffled = Sketch.withData(sketch);
      Collections.shuffle(shuffled, random);
      Sketch.rearrange(Sketch.withData(sketch), shuffled);
    } else if (recipe.relation() == Recipe.Relation.PART && sketch != null) {
      List<Sketch> tops = Sketch.preorder(sketch);
      tops.removeIf(node -> !node.kind.type().equals(grammar.root));
      List<Sketch> part =
          Sketch.preorder(tops.get(random.nextInt(3) == 0 ? 0 : random.nextInt(tops.size())));
      Sketch end = part.get(part.size() - 1);
      if (!grammar.isTree() && end.children.size() == 1 && random.nextBoolean()) {
        return Sketch.copy(part.get(0), part.get(random.nextInt(part.size())), null);
      }
      return part.get(0);
    }
    return sketch;
  }

  private @Nullable Sketch structure(Grammar grammar, int size, long shapeSeed, long valueSeed) {
    Random shapes = new Random(shapeSeed);
    Set<@Nullable Variant> inUse = variantsInUse(grammar, shapes);
    boolean mirrored = recipe.pattern() == ValuePattern.MIRRORED;
    TreeShape top = mirrored ? TreeShape.EVEN : recipe.shape();
    Sketch sketch =
        grammar.build(
            grammar.root,
            size,
            top,
            recipe.shape(),
            k -> inUse.contains(k.variant()),
            shapes::nextInt);
    Random values = new Random(~valueSeed);
    if (recipe.pattern() != ValuePattern.EQUAL && values.nextInt(4) > 0) {
      Sketch.withData(sketch).forEach(node -> node.detail = values.nextInt(Sketch.DETAILS));
    }
    recipe.pattern().fill(sketch, offset, literals, values);
    if (mirrored) {
      Sketch.symmetrize(sketch, grammar.isTree());
    }
    return sketch;
  }

  /** An expression of numbers alone, or without a division, is too rare to wait for. */
  private Set<@Nullable Variant> variantsInUse(Grammar grammar, Random shapes) {
    List<NodeKind> kinds = grammar.kinds();
    Collections.shuffle(kinds, shapes);
    Set<@Nullable Variant> inUse = new HashSet<>();
    Set<Boolean> ends = new HashSet<>();
    boolean uniform = recipe.pattern() == ValuePattern.EQUAL;
    boolean all = !uniform && (!recipe.varied() || shapes.nextBoolean());
    for (NodeKind kind : kinds) {
      boolean narrows = grammar.isTree() && kind.childTypes().size() == 1;
      if (all
          || (!narrows && ends.add(kind.childTypes().isEmpty()))
          || (!uniform && shapes.nextBoolean())) {
        inUse.add(kind.variant());
      }
    }
    return inUse;
  }

  private int at(List<Sketch> nodes) {
    return (int) (recipe.place() * nodes.size());
  }

  private @Nullable Sketch changed(Grammar grammar, Sketch root) {
    List<Sketch> all = Sketch.inOrder(root);
    Sketch node = all.get(at(all));
    List<Sketch> data = Sketch.withData(root);
    Sketch datum = data.isEmpty() ? node : data.get(at(data));
    Sketch next = data.isEmpty() ? node : data.get((at(data) + 1) % data.size());
    switch (recipe.change()) {
      case NONE -> {}
      case NUDGE -> datum.value ^= 1;
      case JUMP -> {
        long target = data.isEmpty() ? 0 : data.get(random.nextInt(data.size())).value;
        datum.value = target == datum.value ? target - 2 : target + random.nextInt(3) - 1;
      }
      case SWAP -> Sketch.rearrange(List.of(datum, next), List.of(next, datum));
      case DETAIL -> datum.detail = (datum.detail + 1) % Sketch.DETAILS;
      case LOOK_ALIKE -> datum.detail = Sketch.LOOK_ALIKE;
      case VARIANT -> {
        List<NodeKind> others = grammar.alternatives(node.kind);
        node.kind = others.isEmpty() ? node.kind : others.get(random.nextInt(others.size()));
      }
      case DROP -> {
        Sketch low = nearestEnd(node);
        List<@Nullable Sketch> heirs = low.heirs().isEmpty() ? node.heirs() : low.heirs();
        if (!heirs.isEmpty()) {
          return Sketch.copy(root, low.heirs().isEmpty() ? node : low, heirs.get(0));
        }
      }
      case GROW -> {
        return grown(grammar, root, nearestEnd(node));
      }
    }
    return root;
  }

  /** In a tree, a node below this one that has no node as a child. In a chain, this one. */
  private Sketch nearestEnd(Sketch node) {
    List<Sketch> below = Sketch.preorder(node);
    return node.children.size() < 2 ? node : below.get(below.size() - 1);
  }

  private @Nullable Sketch grown(Grammar grammar, Sketch root, Sketch node) {
    if (node.children.size() == 1 && !node.heirs().isEmpty()) {
      Sketch twin = new Sketch(node.kind, new ArrayList<>(List.of(node)));
      twin.takeData(node);
      return Sketch.copy(root, node, twin);
    }
    int size = Sketch.preorder(node).size() + (node.children.isEmpty() ? 2 : 1 + random.nextInt(2));
    Sketch larger =
        grammar.build(
            node.kind.type(),
            size,
            TreeShape.ZIGZAG,
            TreeShape.ZIGZAG,
            kind -> true,
            random::nextInt);
    Sketch.preorder(larger).forEach(added -> added.takeData(node));
    return Sketch.copy(root, node, larger);
  }

  /** A number that is the size comes first, since the others may be chosen by it. */
  private void chooseNumbers() {
    Sketch main = null;
    long size = 0;
    if (signature.sizeNumber >= 0) {
      size = signature.arguments.get(signature.sizeNumber).range.clamp(recipe.size());
      main = Sketch.plain(size);
      sketches.set(signature.sizeNumber, main);
    } else if (!signature.structures.isEmpty()) {
      int from = recipe.varied() ? random.nextInt(signature.structures.size()) : 0;
      main = sketches.get(signature.structures.get(from));
      size = Sketch.inOrder(main).size();
    }
    long last = size;
    int chosen = 0;
    for (int i = 0; i < sketches.size(); i++) {
      ArgumentType argument = signature.arguments.get(i);
      if (argument.grammar == null && i != signature.sizeNumber) {
        Recipe.NumberChoice choice =
            recipe.numbers().get(Math.min(chosen++, recipe.numbers().size() - 1));
        last = number(choice, argument, main, size, last);
        if (recipe.pattern() == ValuePattern.WIDE && !argument.range.hasMax()) {
          boolean narrow = argument.type.raw() == int.class || argument.type.raw() == Integer.class;
          last = narrow ? last % FAR : random.nextBoolean() ? last : ValuePattern.wide(random);
        }
        Sketch plain = Sketch.plain(recipe.change() == Recipe.Change.LOOK_ALIKE ? 1 : last);
        Sketch source =
            Sketch.withData(main).stream()
                .filter(n -> n.value == plain.value)
                .findFirst()
                .orElse(plain);
        plain.detail = Math.max(0, source.detail);
        sketches.set(i, plain);
      }
    }
  }

  private long number(
      Recipe.NumberChoice choice,
      ArgumentType argument,
      @Nullable Sketch main,
      long size,
      long last) {
    List<Sketch> nodes = Sketch.withData(main);
    nodes = nodes.isEmpty() ? List.of(Sketch.plain(0)) : nodes;
    LongSummaryStatistics values = nodes.stream().mapToLong(node -> node.value).summaryStatistics();
    long value =
        nodes.get(
                recipe.varied() && random.nextBoolean() ? random.nextInt(nodes.size()) : at(nodes))
            .value;
    NumberRange range = argument.range;
    return switch (choice) {
      case HALF_THE_SIZE -> size / 2;
      case ZERO -> 0;
      case LAST_INDEX -> size - 1;
      case AN_INDEX -> random.nextInt((int) Math.min(FAR, Math.abs(size)) + 4) - 1;
      case SMALL -> random.nextInt(8) - 2;
      case A_VALUE -> value;
      case BESIDE_A_VALUE -> value + (random.nextBoolean() ? 1 : -1);
      case BELOW_ALL -> values.getMin() - 1;
      case ABOVE_ALL -> values.getMax() + 1;
      case A_SUM ->
          recipe.varied() && random.nextInt(3) == 0
              ? value + nodes.get(random.nextInt(nodes.size())).value
              : pathSum(main);
      case NEAR_THE_LAST -> last + (recipe.varied() ? random.nextInt(5) - 1 : 3);
      case STATED -> literals.number(random);
      case FAR ->
          switch (recipe.varied() ? random.nextInt(4) : 1) {
            case 0 -> range.hasMin() ? range.min() : -FAR;
            case 1 -> range.hasMax() ? range.max() : FAR;
            default -> range.hasMax() ? range.draw(random) : random.nextInt(FAR);
          };
    };
  }

  /**
   * The path mostly goes as far as it can. In a shape it is the last one, which a walk finds late.
   */
  private long pathSum(@Nullable Sketch root) {
    long sum = 0;
    int steps =
        recipe.varied() && random.nextInt(3) == 0 ? 1 + random.nextInt(4) : Integer.MAX_VALUE;
    for (Sketch node = root; node != null && steps-- > 0; ) {
      sum += node.kind.hasData() ? node.value : 0;
      List<Sketch> children = node.children.stream().filter(Objects::nonNull).toList();
      int last = children.size() - 1;
      node = last < 0 ? null : children.get(recipe.varied() ? random.nextInt(last + 1) : last);
    }
    return sum;
  }
}
