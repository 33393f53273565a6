package taba.derive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import taba.schema.ValueCodec;
import taba.spi.Input;

/**
 * Lists the small inputs, smallest first. For each total size there are two groups: every shape
 * with the values 1, 2, 3…, and every shape with every choice among a few values. Each goes with
 * every number near its size or values. A group that is too large is sampled, the same at any seed.
 */
final class SmallInputs {
  private static final int MAX_SIZE = 8;
  private static final int MAX_SIZE_WITH_ALL_VALUES = 4;
  private static final int MAX_IN_A_GROUP = 64;
  private static final int MAX_ATTEMPTS_IN_A_GROUP = 512;

  /** No larger size is begun once there are this many. Every student runs them all. */
  private static final int MAX_INPUTS = 240;

  /** The values to choose among, for each total size. */
  private static final List<List<Long>> VALUES =
      List.of(
          List.of(),
          List.of(0L, -1L, 2L),
          List.of(1L, 2L, 0L, -1L),
          List.of(1L, 2L, 3L),
          List.of(1L, 2L));

  /** The vowels, and the first and last of each kind of character with those just outside it. */
  private static final String SINGLE_CHARACTERS = "aeiouzAEIOUZ09 /:@[`{";

  private static final List<Long> UNCACHED_BOXES = List.of(1000L, 1001L);

  /** What a node's value is chosen from. With no values, each node has the next one. */
  private record Choice(List<Long> values, String alphabet) {
    static final Choice ASCENDING = new Choice(List.of(), Literals.LETTERS);

    static Choice among(String characters) {
      String alphabet =
          characters.chars().distinct().mapToObj(Character::toString).collect(Collectors.joining());
      return new Choice(LongStream.rangeClosed(1, alphabet.length()).boxed().toList(), alphabet);
    }
  }

  private final Signature signature;
  private final boolean[] detailed;
  private final Map<String, Input> found = new LinkedHashMap<>();

  private SmallInputs(Signature signature) {
    this.signature = signature;
    this.detailed = new boolean[signature.arguments.size()];
    for (int i = 0; i < detailed.length; i++) {
      detailed[i] = signature.arguments.get(i).hasDetail();
    }
  }

  static List<Input> of(Signature signature, Literals literals) {
    SmallInputs small = new SmallInputs(signature);
    for (int size = 0; size <= MAX_SIZE && small.found.size() < MAX_INPUTS; size++) {
      small.addGroup(size, Choice.ASCENDING, MAX_IN_A_GROUP);
      if (size > 0 && size <= MAX_SIZE_WITH_ALL_VALUES && !signature.structures.isEmpty()) {
        small.addGroup(size, new Choice(VALUES.get(size), Literals.LETTERS), MAX_IN_A_GROUP);
      }
    }
    for (int size = 1; size <= MAX_SIZE_WITH_ALL_VALUES; size++) {
      for (Choice choice : small.confusables(size, literals)) {
        small.addGroup(size, choice, MAX_IN_A_GROUP / 2);
      }
    }
    return List.copyOf(small.found.values());
  }

  /** Values that a careless test confuses. They are harder to read, so they come last. */
  private List<Choice> confusables(int size, Literals literals) {
    List<Choice> choices = new ArrayList<>();
    boolean brief = size < MAX_SIZE_WITH_ALL_VALUES;
    if (signature.holdsCharacters()) {
      choices.add(Choice.among(size == 1 ? SINGLE_CHARACTERS : brief ? "aA" : "()"));
      if (size == 1) {
        // As far apart as the two cases of a letter, on either side of the letters.
        choices.addAll(List.of(Choice.among("@`"), Choice.among("[{")));
      }
      if (brief && !literals.texts().isEmpty()) {
        choices.add(Choice.among(String.join("", literals.texts())));
      }
    }
    if (size <= 2 && signature.holds(String.class)) {
      ValueMaker.CONFUSABLE_NAMES.forEach(pair -> choices.add(new Choice(pair, Literals.LETTERS)));
    }
    if (brief && (signature.holds(Integer.class) || signature.holds(Long.class))) {
      choices.add(new Choice(UNCACHED_BOXES, Literals.LETTERS));
    }
    return choices;
  }

  private void addGroup(int size, Choice choice, int most) {
    Map<String, Input> group = new LinkedHashMap<>();
    Odometer odometer = new Odometer();
    boolean more = true;
    for (int i = 0; more && i < MAX_ATTEMPTS_IN_A_GROUP && group.size() <= most; i++) {
      add(size, choice, odometer, group);
      more = odometer.advance();
    }
    if (more) {
      group.clear();
      Random random = new Random(size);
      for (int i = 0; i < MAX_ATTEMPTS_IN_A_GROUP && group.size() < most; i++) {
        add(size, choice, random::nextInt, group);
      }
    }
    found.putAll(group);
  }

  private void add(int size, Choice choice, IntUnaryOperator below, Map<String, Input> group) {
    List<Long> values = choice.values();
    boolean allValues = !values.isEmpty();
    List<@Nullable Sketch> sketches = new ArrayList<>();
    int left = size;
    int structuresLeft = signature.structures.size();
    long next = 1;
    for (ArgumentType argument : signature.arguments) {
      Sketch sketch = null;
      if (argument.grammar != null) {
        int share = --structuresLeft == 0 ? left : left - below.applyAsInt(left + 1);
        left -= share;
        sketch = argument.grammar.any(argument.grammar.root, share, below);
        for (Sketch node : Sketch.withData(sketch)) {
          node.value = allValues ? values.get(below.applyAsInt(values.size())) : next;
          node.detail = allValues && detailed[sketches.size()] ? below.applyAsInt(3) : node.detail;
          // Gaps leave room for a number between two keys.
          next += argument.ordered ? 2 : 1;
        }
        argument.putInOrder(sketch, choice.alphabet());
      }
      sketches.add(sketch);
    }
    Set<Long> near = new LinkedHashSet<>();
    LongStream.rangeClosed(0, allValues ? 2 : Math.max(2, Math.max(size + 1, next - 1)))
        .forEach(near::add);
    near.add(-1L);
    near.addAll(values);
    List<Long> numbers = List.copyOf(near);
    for (int i = 0; i < sketches.size(); i++) {
      ArgumentType argument = signature.arguments.get(i);
      if (i == signature.sizeNumber) {
        long sign = argument.range.min() < 0 && below.applyAsInt(2) == 1 ? -1 : 1;
        sketches.set(i, Sketch.plain(argument.range.clamp(argument.range.clamp(0) + sign * size)));
      } else if (argument.grammar == null) {
        // An int may be an index. Anything else is a value to look for.
        boolean isKey = allValues && argument.type.raw() != int.class;
        List<Long> among = isKey ? values : numbers;
        sketches.set(i, Sketch.plain(among.get(below.applyAsInt(among.size()))));
      }
    }
    Optional<Shrinkable<Input>> draft = Draft.of(signature, sketches, choice.alphabet());
    if (draft.isPresent()) {
      String key = ValueCodec.encode(draft.get().value().arguments());
      if (!found.containsKey(key)) {
        group.putIfAbsent(key, draft.get().value());
      }
    }
  }

  /** Makes every series of choices in turn, though each choice may decide which ones follow. */
  private static final class Odometer implements IntUnaryOperator {
    private final List<Integer> choices = new ArrayList<>();
    private final List<Integer> bounds = new ArrayList<>();

    @Override
    public int applyAsInt(int bound) {
      if (choices.size() == bounds.size()) {
        choices.add(0);
      }
      bounds.add(bound);
      return choices.get(bounds.size() - 1);
    }

    /** Moves on to the next series, if there is one. */
    boolean advance() {
      int last = choices.size() - 1;
      while (last >= 0 && choices.get(last) == bounds.get(last) - 1) {
        choices.remove(last--);
      }
      bounds.clear();
      if (last >= 0) {
        choices.set(last, choices.get(last) + 1);
      }
      return last >= 0;
    }
  }
}
