package taba.grader.support.notation;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.api.EtaRedex;
import taba.api.Pair;
import taba.derive.OnlyPrintsAs1;
import taba.grader.support.Numbers;
import taba.grader.support.Texts;
import taba.schema.Schema;
import taba.schema.Variant;
import taba.schema.VariantField;
import taba.spi.Input;

/**
 * Writes an exercise's values as {@link InputReader} reads them: a list as {@code [1, 2]}, an array
 * as <code>{1, 2}</code>, and any other node or record as {@code Add(Num(1), Var("x"))}.
 */
public class ValuePrinter {
  /** How many characters of an argument or an answer a report shows. */
  public static final int MAX_WIDTH = 400;

  private static final int MAX_NESTING = 12;
  private static final int MIN_WIDTH = 8;

  /** Finding even the first digits of a larger number is slow, and a trace may show it often. */
  private static final int MAX_BITS = 4_096;

  private final StringBuilder text = new StringBuilder();
  private final int width;

  /** The nodes of a tree that have been opened and not yet closed. */
  private @Nullable Set<Object> open;

  protected ValuePrinter(int width) {
    this.width = width;
  }

  /** The value, cut short with an ellipsis at about this many characters. */
  public static String print(@Nullable Object value, int width) {
    return new ValuePrinter(width).textOf(value);
  }

  /** Each argument as it would be typed. */
  public static List<String> typed(Input input) {
    List<String> arguments = new ArrayList<>();
    input.arguments().forEach(argument -> arguments.add(print(argument, MAX_WIDTH)));
    return arguments;
  }

  /** A node without its children. Its variant is named unless its data say enough. */
  public static String label(Schema schema, Object node, Function<@Nullable Object, String> show) {
    Variant variant = schema.variantOf(node);
    if (variant == null) {
      return "?";
    } else if (ArticleNotation.writes(node)) {
      return ArticleNotation.label(node, show);
    }
    StringJoiner data = new StringJoiner(", ");
    for (VariantField field : schema.data(variant)) {
      data.add(show.apply(field.get(node)));
    }
    boolean alone = schema.variants().size() - (schema.empty().isPresent() ? 1 : 0) == 1;
    return alone && data.length() > 0 ? data.toString() : (variant.name() + " " + data).strip();
  }

  protected final String textOf(@Nullable Object value) {
    add(value, 0);
    return text.toString();
  }

  /** Writes the value, and says so, if it needs other treatment than an exercise's own. */
  protected boolean addSpecial(Object value, int nesting) {
    return false;
  }

  /** Writes a value that has no structure known here. */
  protected void addOpaque(Object value) {
    addText(value.toString());
  }

  private void add(@Nullable Object value, int nesting) {
    if (nesting > MAX_NESTING || text.length() > width) {
      text.append('…');
    } else if (value == null) {
      text.append("null");
    } else if (value instanceof Enum<?> constant) {
      addText(constant.name());
    } else if (!addSpecial(value, nesting) && !addPlain(value, nesting)) {
      addStructure(value, nesting);
    }
  }

  /** The values that have a notation of their own. */
  private boolean addPlain(Object value, int nesting) {
    if (value instanceof String string) {
      addText(quoted(start(string), '"'));
    } else if (value instanceof Character character) {
      addText(quoted(character.toString(), '\''));
    } else if (bits(value) > MAX_BITS) {
      text.append("(a number of ").append(Numbers.grouped(bits(value))).append(" bits)");
    } else if (value instanceof Number
        || value instanceof Boolean
        || ArticleNotation.writes(value)) {
      addText(value.toString());
    } else if (value instanceof OnlyPrintsAs1) {
      // Its text would hide why it differs from the elements beside it.
      text.append(value.getClass().getSimpleName());
    } else if (value instanceof Pair<?, ?> pair) {
      addAll("(", new Object[] {pair.first(), pair.second()}, ")", nesting);
    } else if (value instanceof EtaRedex<?> redex) {
      addAll("(", new Object[] {redex.expression()}, ", depth " + redex.depth() + ")", nesting);
    } else if (value instanceof Optional<?> optional) {
      String opening = optional.isPresent() ? "Optional[" : "Optional.empty";
      addAll(opening, optional.stream().toArray(), optional.isPresent() ? "]" : "", nesting);
    } else if (value instanceof Collection<?> collection) {
      addAll("[", collection.toArray(), "]", nesting);
    } else if (value.getClass().isArray()) {
      Object[] slots = new Object[Math.min(Array.getLength(value), width)];
      Arrays.setAll(slots, i -> Array.get(value, i));
      addAll("{", slots, "}", nesting);
    } else {
      return false;
    }
    return true;
  }

  /** More of a text than can be shown, even if each letter takes two chars, but not much more. */
  protected final String start(CharSequence whole) {
    return whole.subSequence(0, Math.min(whole.length(), 2 * (width + MIN_WIDTH + 1))).toString();
  }

  private static int bits(Object value) {
    Object whole = value instanceof BigDecimal number ? number.unscaledValue() : value;
    return whole instanceof BigInteger number ? number.bitLength() : 0;
  }

  private static String quoted(String string, char quote) {
    return quote
        + string.replace("\\", "\\\\").replace("" + quote, "\\" + quote).replace("\n", "\\n")
        + quote;
  }

  private void addStructure(Object value, int nesting) {
    Schema schema = Schema.ofValue(value).orElse(null);
    ListShape list = schema == null ? null : ListShape.of(schema).orElse(null);
    Variant variant =
        schema != null ? schema.variantOf(value) : Variant.of(value.getClass()).orElse(null);
    if (variant == null || (schema == null && isGraders(value.getClass()))) {
      addOpaque(value);
    } else if (list != null) {
      addList(list, value, nesting);
    } else {
      open = open == null ? Collections.newSetFromMap(new IdentityHashMap<>()) : open;
      if (open.add(value)) {
        // A tree may be as deep as the width allows.
        int level = schema == null ? nesting : nesting - 1;
        addAll(variant.name() + "(", variant.values(value).toArray(), ")", level);
        open.remove(value);
      } else {
        text.append("(a link back up)");
      }
    }
  }

  /** Such as the elements of the built-in exercises, which print as numbers. */
  private static boolean isGraders(Class<?> type) {
    return type.getClassLoader() == ValuePrinter.class.getClassLoader()
        && type.getName().startsWith("taba.");
  }

  private void addList(ListShape shape, Object list, int nesting) {
    text.append('[');
    IdentityHashMap<Object, Integer> indexes = new IdentityHashMap<>();
    Object rest = list;
    while (rest != null && shape.cell().isInstance(rest)) {
      Integer earlier = indexes.putIfAbsent(rest, indexes.size());
      if (earlier != null) {
        text.append(" and then back to index ").append(earlier).append(']');
        return;
      }
      text.append(indexes.size() == 1 ? "" : ", ");
      List<@Nullable Object> data = shape.data(rest);
      if (data.size() == 1 || text.length() > width) {
        add(data.get(0), nesting + 1);
      } else {
        addAll("(", data.toArray(), ")", nesting);
      }
      if (text.charAt(text.length() - 1) == '…') {
        text.append(']');
        return;
      }
      rest = shape.next(rest);
    }
    text.append(rest != null || shape.isEnd(null) ? "]" : " and then null]");
  }

  protected final void addAll(
      String opening, @Nullable Object[] values, String closing, int nesting) {
    text.append(opening);
    for (int i = 0; i < values.length; i++) {
      boolean full = text.append(i == 0 ? "" : ", ").length() > width;
      add(values[i], nesting + 1);
      if (full) {
        break;
      }
    }
    text.append(closing);
  }

  /** Writes text that may be long, and may be anyone's. */
  protected void addText(String shown) {
    text.append(Texts.shortened(shown, Math.max(MIN_WIDTH, width - text.length())));
  }

  /** Writes text as it is. */
  protected final void addVerbatim(String shown) {
    text.append(shown);
  }
}
