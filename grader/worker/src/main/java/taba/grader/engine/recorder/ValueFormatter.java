package taba.grader.engine.recorder;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.GivenObject;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.PossibleClosure;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.probe.UnrecordedCall;
import taba.grader.support.notation.ValuePrinter;
import taba.schema.Schema;

/**
 * Formats a value that a student's code has made, without calling their toString and without any
 * address or hash code.
 */
public final class ValueFormatter extends ValuePrinter {
  /** Stands on both sides of a closure's number, until the trace gives the closure a name. */
  public static final char CLOSURE_MARK = '\uE000';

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

  private final @Nullable ToIntFunction<Object> closures;

  private ValueFormatter(int width, @Nullable ToIntFunction<Object> closures) {
    super(width);
    this.closures = closures;
  }

  /** The value, cut short with an ellipsis at about this many characters. */
  public static String show(@Nullable Object value, int width) {
    return show(value, width, null);
  }

  static String show(@Nullable Object value, int width, @Nullable ToIntFunction<Object> closures) {
    return new ValueFormatter(width, closures).textOf(value);
  }

  /** A class's name without its package or the classes around it. */
  public static String typeName(Class<?> type) {
    return TYPE_NAMES.get(type);
  }

  @Override
  protected boolean addSpecial(Object value, int nesting) {
    if (value instanceof GivenObject
        && (value instanceof Record || Schema.ofValue(value).isPresent())) {
      return false;
    } else if (value instanceof PossibleClosure && closures != null) {
      addVerbatim("" + CLOSURE_MARK + closures.applyAsInt(value) + CLOSURE_MARK);
    } else if (value instanceof LambdaObject) {
      addVerbatim("λ");
    } else if (value instanceof TaggedObject tagged) {
      addAll(typeName(value.getClass()) + "(", tagged.taba$fields(), ")", nesting);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      addAll("(", new Object[] {entry.getKey(), entry.getValue()}, ")", nesting);
    } else if (value instanceof Collection<?> collection) {
      Object[] elements =
          UnrecordedCall.get(() -> collection.stream().limit(MAX_WIDTH).toArray(), new Object[0]);
      addAll(ObjectSizes.typeName(value) + "[", elements, "]", nesting);
    } else if (value instanceof AtomicReference<?> cell) {
      addAll("AtomicReference[", new Object[] {cell.get()}, "]", nesting);
    } else {
      return false;
    }
    return true;
  }

  @Override
  protected void addOpaque(Object value) {
    if (value instanceof CharSequence text) {
      addText(start(text));
    } else if (value instanceof Record) {
      addText(value.toString());
    } else {
      addVerbatim(
          value instanceof Map<?, ?> ? ObjectSizes.typeName(value) : typeName(value.getClass()));
    }
  }

  @Override
  protected void addText(String shown) {
    super.addText(shown.replace(CLOSURE_MARK, '?'));
  }
}
