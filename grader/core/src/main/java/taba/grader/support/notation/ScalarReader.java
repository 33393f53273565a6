package taba.grader.support.notation;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.spi.Element;

/** Reads the typed values that have no parts. */
final class ScalarReader {
  /** An element that is typed as a name. */
  record Symbol(String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  private ScalarReader() {}

  /** Empty, with nothing read, if the type is not a scalar's. */
  static Optional<Object> read(Class<?> type, InputScanner in) {
    return Optional.ofNullable(boxed(MethodType.methodType(type).wrap().returnType(), in));
  }

  private static @Nullable Object boxed(Class<?> type, InputScanner in) {
    if (type == Object.class || type == Element.class) {
      return element(in, type == Object.class);
    } else if (type == Integer.class) {
      return (int) in.number(Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (type == Long.class) {
      return in.number(Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (type == Short.class) {
      return (short) in.number(Short.MIN_VALUE, Short.MAX_VALUE);
    } else if (type == Byte.class) {
      return (byte) in.number(Byte.MIN_VALUE, Byte.MAX_VALUE);
    } else if (type == Double.class) {
      return in.word("a number", Double::valueOf);
    } else if (type == Float.class) {
      return in.word("a number", Float::valueOf);
    } else if (type == BigInteger.class) {
      return in.word("a whole number", BigInteger::new);
    } else if (type == BigDecimal.class) {
      return in.word("a number", BigDecimal::new);
    } else if (type == Boolean.class) {
      return in.word("true or false", ScalarReader::truthValue);
    } else if (type == Character.class) {
      return in.word("one character", word -> word.length() == 1 ? word.charAt(0) : null);
    }
    return type == String.class ? in.word("a text in quotes", Function.identity()) : null;
  }

  private static @Nullable Boolean truthValue(String word) {
    return (word.equals("true") || word.equals("false")) ? Boolean.valueOf(word) : null;
  }

  private static Object element(InputScanner in, boolean mayBeName) {
    if (mayBeName && InputScanner.startsName(in.peek())) {
      return new Symbol(in.name());
    } else if (!InputScanner.isDigit(in.peek()) && in.peek() != '-') {
      throw in.mistake(mayBeName ? "an element (a number or a name)" : "a number");
    }
    return new Element((int) in.number(Integer.MIN_VALUE, Integer.MAX_VALUE));
  }
}
