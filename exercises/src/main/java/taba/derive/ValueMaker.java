package taba.derive;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;
import taba.schema.ValueType;
import taba.schema.Values;
import taba.spi.Element;

/** Turns sketches into objects. Each is new, so that comparing with {@code ==} is caught. */
final class ValueMaker {
  /** Aa and BB share a hash code, x and X differ only in case, and xy starts with x. */
  private static final List<String> NAMES = List.of("w", "x", "y", "z", "Aa", "BB", "X", "xy");

  private static final long EMPTY_NAME = -3;

  /** The values of the pairs of names that a careless comparison takes for equal. */
  static final List<List<Long>> CONFUSABLE_NAMES =
      List.of(List.of(4L, 5L), List.of(1L, 6L), List.of(1L, 7L), List.of(1L, EMPTY_NAME));

  private static final int LARGEST_INT = 2_000_000_001;

  /** What each type has been found to be, shared by all the makers of one exercise. */
  private final Types types;

  /** The characters to choose from. If it is empty, no two values give the same character. */
  private final String alphabet;

  ValueMaker(Types types, String alphabet) {
    this.types = types;
    this.alphabet = alphabet;
  }

  /** The types that an exercise's inputs are made of, each read once. */
  static final class Types {
    private final Map<ValueType, Optional<Grammar>> grammars = new ConcurrentHashMap<>();
    private final Map<ValueType, List<NodeKind>> kinds = new ConcurrentHashMap<>();

    @Nullable Grammar grammar(ValueType type) {
      return grammars
          .computeIfAbsent(type, key -> Optional.ofNullable(Grammar.of(key)))
          .orElse(null);
    }

    /** The variants of a type that is not recursive. */
    List<NodeKind> kinds(ValueType type) {
      return kinds.computeIfAbsent(
          type, key -> key.variants().stream().map(v -> NodeKind.of(key, v, Set.of())).toList());
    }
  }

  /** Whether one number decides the whole of a value of this type. */
  static boolean isAtom(ValueType type) {
    return new ValueMaker(new Types(), "").atom(type.raw(), 0, NumberRange.ANY) != null;
  }

  /** A list, tree, array or string. */
  @Nullable Object structure(Grammar grammar, @Nullable Sketch sketch, NumberRange range) {
    if (grammar.schema != null) {
      return node(grammar.schema, grammar.root, sketch, range);
    }
    List<@Nullable Object> elements = new ArrayList<>();
    for (Sketch element = sketch; element != null; element = element.children.get(0)) {
      elements.add(key(element, range));
    }
    return Values.assemble(grammar.root.raw(), elements);
  }

  private @Nullable Object node(
      Schema schema, ValueType type, @Nullable Sketch sketch, NumberRange range) {
    if (sketch == null) {
      return schema.allowsNull(type) ? null : schema.empty().orElseThrow().make(List.of());
    }
    List<@Nullable Object> values = new ArrayList<>();
    int children = 0;
    for (NodeKind.Slot slot : sketch.kind.fields()) {
      values.add(
          slot.isChild()
              ? node(schema, slot.type(), sketch.children.get(children++), range)
              : field(slot, values.size() - children, sketch.value, sketch.detail, range));
    }
    return Objects.requireNonNull(sketch.kind.variant()).make(values);
  }

  /** The first of a node's data. */
  @Nullable Object key(Sketch node, NumberRange range) {
    return field(node.kind.data().get(0), 0, node.value, node.detail, range);
  }

  /** The first field of data has the value, and each other one a value near it. */
  @Nullable Object field(NodeKind.Slot slot, int index, long value, int detail, NumberRange range) {
    long near = index == 0 ? value : value + scatter(value, detail + 7 * index).nextInt(7) - 2;
    return data(slot.type(), near, detail, slot.range() == null ? range : slot.range());
  }

  private static SplittableRandom scatter(long value, int detail) {
    return new SplittableRandom(64 * value + detail);
  }

  /** A value of any type. A list or a tree is then a short one. */
  @Nullable Object data(ValueType type, long value, int detail, NumberRange range) {
    if (detail == Sketch.LOOK_ALIKE && type.raw() == Object.class) {
      return new OnlyPrintsAs1();
    }
    Object atom = atom(type.raw(), value, range);
    if (atom != null) {
      return atom;
    } else if (type.raw() == Optional.class) {
      return Optional.ofNullable(
          value % 3 == 0 ? null : data(type.element(), value, detail, range));
    }
    Grammar grammar = types.grammar(type);
    if (grammar != null) {
      SplittableRandom random = scatter(value, detail);
      Sketch inner = grammar.any(type, detail, random::nextInt);
      for (Sketch node : Sketch.withData(inner)) {
        node.value = value + random.nextInt(4) - 1;
        node.detail = detail == Sketch.USUAL_DETAIL ? detail : random.nextInt(Sketch.DETAILS - 1);
      }
      return structure(grammar, inner, range);
    }
    List<NodeKind> kinds = types.kinds(type);
    NodeKind kind = kinds.get(Math.floorMod(value, kinds.size()));
    List<@Nullable Object> values = new ArrayList<>();
    long rest = kinds.size() == 1 ? value : value / kinds.size() + detail - Sketch.USUAL_DETAIL;
    for (NodeKind.Slot slot : kind.fields()) {
      values.add(field(slot, values.size(), rest, detail, range));
    }
    return Objects.requireNonNull(kind.variant()).make(values);
  }

  /** Fractions are halves, so that sums are exact in any order. */
  private @Nullable Object atom(Class<?> type, long value, NumberRange range) {
    long number = range.fit(value);
    return switch (type.getName()) {
      case "int", "java.lang.Integer" ->
          (int) number == number
              ? (int) number
              : (int) range.fit(Long.signum(number) * (long) LARGEST_INT);
      case "long", "java.lang.Long" -> number;
      case "short", "java.lang.Short" -> (short) number;
      case "byte", "java.lang.Byte" -> (byte) number;
      case "java.math.BigInteger" -> BigInteger.valueOf(number);
      case "java.math.BigDecimal" -> BigDecimal.valueOf(5 * (value % 100_000), 1);
      case "double", "java.lang.Double" -> (double) (value % 100_000) / 2;
      case "float", "java.lang.Float" -> (float) (value % 1_000) / 2;
      case "boolean", "java.lang.Boolean" -> value % 2 != 0;
      case "char", "java.lang.Character" -> character(value);
      case "java.lang.String" -> new String(name(value).toCharArray());
      case "java.lang.Object", "taba.spi.Element" -> new Element((int) value);
      default -> null;
    };
  }

  private char character(long value) {
    return alphabet.isEmpty()
        ? (char) ('a' + value - 1)
        : alphabet.charAt(Math.floorMod(value - 1, alphabet.length()));
  }

  /** A name for each value. An alphabet that was quoted in the statement is one of them. */
  private String name(long value) {
    if (value == 2 && !alphabet.isEmpty() && !Literals.ALPHABETS.contains(alphabet)) {
      return alphabet;
    } else if (value == EMPTY_NAME) {
      return "";
    } else if (value >= 0 && value < NAMES.size()) {
      return NAMES.get((int) value);
    }
    StringBuilder name = new StringBuilder();
    for (long rest = value < 0 ? -value : value + 700; rest > 0; rest /= 26) {
      name.append((char) ((value < 0 ? 'A' : 'a') + rest % 26));
    }
    return name.toString();
  }
}
