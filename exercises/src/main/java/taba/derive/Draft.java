package taba.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;
import taba.spi.Input;

/** An input as one sketch for each argument. It shrinks by losing a node or lowering a value. */
final class Draft implements Shrinkable<Input> {
  private final Signature signature;
  private final List<@Nullable Sketch> sketches;
  private final String alphabet;
  private final Input input;

  private Draft(
      Signature signature, List<@Nullable Sketch> sketches, String alphabet, Input input) {
    this.signature = signature;
    this.sketches = sketches;
    this.alphabet = alphabet;
    this.input = input;
  }

  /** Empty if the exercise does not admit the input, or a record's constructor refuses it. */
  static Optional<Shrinkable<Input>> of(
      Signature signature, List<@Nullable Sketch> sketches, String alphabet) {
    List<@Nullable Object> arguments = new ArrayList<>();
    try {
      for (int i = 0; i < sketches.size(); i++) {
        arguments.add(signature.arguments.get(i).make(sketches.get(i), alphabet));
      }
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
    Input input = new Input(arguments);
    return signature.admitsDrafted(input)
        ? Optional.of(new Draft(signature, sketches, alphabet, input))
        : Optional.empty();
  }

  @Override
  public Input value() {
    return input;
  }

  @Override
  public ShrinkingDistance distance() {
    long nodes = 0;
    double values = 0;
    for (Sketch sketch : sketches) {
      for (Sketch node : Sketch.preorder(sketch)) {
        nodes++;
        values += Math.log1p(Math.abs((double) node.value) + (node.value < 0 ? 0.5 : 0));
      }
    }
    return ShrinkingDistance.of(nodes, (long) (values * 1e9));
  }

  /** Edits that keep the arguments related come first: to all of them at once, and at both ends. */
  @Override
  public Stream<Shrinkable<Input>> shrink() {
    List<Supplier<List<@Nullable Sketch>>> edits = new ArrayList<>();
    int most = 0;
    for (int structure : signature.structures) {
      most = Math.max(most, Sketch.preorder(sketches.get(structure)).size());
    }
    for (int place = 0; place < most; place++) {
      int at = place;
      edits.add(() -> withoutInAll((argument, nodes) -> List.of(at)));
      edits.add(() -> withoutInAll((argument, nodes) -> List.of(nodes - 1 - at, at)));
      edits.add(
          () -> withoutInAll((argument, nodes) -> List.of(argument == 0 ? at : nodes - 1 - at)));
    }
    Set<Long> values = new TreeSet<>(Comparator.reverseOrder());
    for (int i = 0; i < sketches.size(); i++) {
      int argument = i;
      for (Sketch node : Sketch.preorder(sketches.get(i))) {
        values.add(node.value);
        for (Sketch heir : node.heirs()) {
          edits.add(() -> replaced(argument, node, heir));
        }
      }
    }
    edits.add(() -> revalued(value -> 0));
    edits.add(() -> revalued(value -> value / 2));
    for (long old : values) {
      for (long lower : lower(old)) {
        edits.add(() -> revalued(value -> value == old ? lower : value));
      }
    }
    for (int i = 0; i < sketches.size(); i++) {
      int argument = i;
      for (Sketch node : Sketch.withData(sketches.get(i))) {
        for (long lower : lower(node.value)) {
          edits.add(() -> replaced(argument, node, with(node, lower)));
        }
      }
    }
    ShrinkingDistance distance = distance();
    return edits.stream()
        .map(edit -> of(signature, edit.get(), alphabet))
        .filter(Optional::isPresent)
        .map(Optional::orElseThrow)
        .filter(candidate -> candidate.distance().compareTo(distance) < 0);
  }

  private static Set<Long> lower(long value) {
    Set<Long> lower =
        new LinkedHashSet<>(
            List.of(0L, 1L, 2L, Math.abs(value), value / 2, value - Long.signum(value)));
    lower.removeIf(other -> other == value || Math.abs(other) > Math.abs(value));
    return lower;
  }

  private static Sketch with(Sketch node, long value) {
    Sketch changed = new Sketch(node.kind, node.children);
    changed.takeData(node);
    changed.value = value;
    changed.detail = node.detail == Sketch.LOOK_ALIKE ? Sketch.USUAL_DETAIL : node.detail;
    return changed;
  }

  private List<@Nullable Sketch> replaced(int argument, Sketch node, @Nullable Sketch replacement) {
    List<@Nullable Sketch> edited = new ArrayList<>(sketches);
    edited.set(argument, Sketch.copy(sketches.get(argument), node, replacement));
    return edited;
  }

  /** Drops nodes from each structure, given its rank among them and its number of nodes. */
  private List<@Nullable Sketch> withoutInAll(BiFunction<Integer, Integer, List<Integer>> places) {
    List<@Nullable Sketch> edited = new ArrayList<>(sketches);
    for (int rank = 0; rank < signature.structures.size(); rank++) {
      int argument = signature.structures.get(rank);
      for (int place : places.apply(rank, Sketch.preorder(sketches.get(argument)).size())) {
        List<Sketch> nodes = Sketch.inOrder(edited.get(argument));
        if (place >= 0 && place < nodes.size() && !nodes.get(place).heirs().isEmpty()) {
          Sketch node = nodes.get(place);
          Sketch heir = node.heirs().stream().filter(Objects::nonNull).findFirst().orElse(null);
          edited.set(argument, Sketch.copy(edited.get(argument), node, heir));
        }
      }
    }
    return edited;
  }

  private List<@Nullable Sketch> revalued(LongUnaryOperator change) {
    List<@Nullable Sketch> edited = new ArrayList<>();
    for (Sketch sketch : sketches) {
      Sketch copy = Sketch.copy(sketch, null, null);
      Sketch.withData(copy).forEach(node -> node.value = change.applyAsLong(node.value));
      edited.add(copy);
    }
    return edited;
  }
}
