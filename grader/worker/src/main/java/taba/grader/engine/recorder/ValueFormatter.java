package taba.grader.engine.recorder;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.EtaRedex;
import taba.api.Mobile;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.PossibleClosure;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.support.Texts;

/**
 * Formats a value for a report, without calling a student's toString and without any address or
 * hash code.
 */
public final class ValueFormatter {
  /** Stands on both sides of a closure's number, until the trace gives the closure a name. */
  public static final char CLOSURE_MARK = '\uE000';

  private static final int MAX_NESTING = 12;

  private static final ClassValue<String> TYPE_NAMES =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          if (type.isArray()) {
            return "array";
          }
          String name = type.getName();
          String last = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
          String plain = last.replaceFirst("^[0-9]+", "");
          return plain.isEmpty() || type.isHidden() ? "anonymous" : plain;
        }
      };

  private final StringBuilder text = new StringBuilder();
  private final int width;
  private final @Nullable ToIntFunction<Object> closures;

  private ValueFormatter(int width, @Nullable ToIntFunction<Object> closures) {
    this.width = width;
    this.closures = closures;
  }

  /** The value, cut short with an ellipsis at about this many characters. */
  public static String show(@Nullable Object value, int width) {
    return show(value, width, null);
  }

  static String show(@Nullable Object value, int width, @Nullable ToIntFunction<Object> closures) {
    ValueFormatter values = new ValueFormatter(width, closures);
    values.add(value, 0);
    return values.text.toString();
  }

  /** A class's name without its package or the classes around it. */
  public static String typeName(Class<?> type) {
    return TYPE_NAMES.get(type);
  }

  private void add(@Nullable Object value, int nesting) {
    if (nesting > MAX_NESTING || text.length() > width) {
      text.append('…');
    } else if (value == null) {
      text.append("null");
    } else if (value instanceof ConsList<?> list) {
      addList(list, nesting);
    } else if (value instanceof Pair<?, ?> pair) {
      addAll("(", new Object[] {pair.first(), pair.second()}, ")", nesting);
    } else if (value instanceof EtaRedex<?> redex) {
      addAll("(", new Object[] {redex.expression()}, ", depth " + redex.depth() + ")", nesting);
    } else if (value instanceof NamedTerm || value instanceof DeBruijnTerm) {
      addText(value.toString());
    } else if (value instanceof Mobile.Bar bar) {
      addAll("<", new Object[] {bar.left(), bar.right()}, ">", nesting);
    } else if (value instanceof Mobile.Weight weight) {
      text.append(weight.grams());
    } else if (value instanceof Enum<?> constant) {
      addText(constant.name());
    } else if (value instanceof PossibleClosure && closures != null) {
      text.append(CLOSURE_MARK).append(closures.applyAsInt(value)).append(CLOSURE_MARK);
    } else if (value instanceof LambdaObject) {
      text.append('λ');
    } else if (value instanceof TaggedObject tagged) {
      addAll(typeName(value.getClass()) + "(", tagged.taba$fields(), ")", nesting);
    } else {
      addForeign(value, nesting);
    }
  }

  /** An object of the JDK's, or one of the exercise's own such as an element. */
  private void addForeign(Object value, int nesting) {
    if (value instanceof Optional<?> optional) {
      String opening = optional.isPresent() ? "Optional[" : "Optional.empty";
      addAll(opening, JdkContainers.contents(value), optional.isPresent() ? "]" : "", nesting);
    } else if (value.getClass().isArray()) {
      Object[] slots = new Object[Math.min(Array.getLength(value), width)];
      Arrays.setAll(slots, i -> Array.get(value, i));
      addAll("{", slots, "}", nesting);
    } else if (value instanceof Map.Entry<?, ?>) {
      addAll("(", JdkContainers.contents(value), ")", nesting);
    } else if (value instanceof Collection<?> || value instanceof AtomicReference<?>) {
      addAll(JdkContainers.typeName(value) + "[", JdkContainers.contents(value), "]", nesting);
    } else if (value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof CharSequence
        || value instanceof Record) {
      addText(value.toString());
    } else {
      text.append(
          value instanceof Map<?, ?> ? JdkContainers.typeName(value) : typeName(value.getClass()));
    }
  }

  private void addList(ConsList<?> list, int nesting) {
    text.append('[');
    ConsList<?> rest = list;
    for (String comma = ""; rest instanceof ConsList.Cons<?> cell; comma = ", ") {
      boolean full = text.length() > width;
      add(cell.head(), text.append(comma).length() > width ? MAX_NESTING + 1 : nesting + 1);
      rest = full || text.charAt(text.length() - 1) == '…' ? ConsList.nil() : cell.tail();
    }
    text.append(rest == null ? " and then null]" : "]");
  }

  private void addAll(String opening, @Nullable Object[] values, String closing, int nesting) {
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

  private void addText(String shown) {
    int room = Math.max(8, width - text.length());
    text.append(Texts.shortened(shown.replace(CLOSURE_MARK, '?'), room));
  }
}
