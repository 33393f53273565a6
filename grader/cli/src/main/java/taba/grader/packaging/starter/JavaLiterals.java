package taba.grader.packaging.starter;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import taba.api.ConsList;
import taba.api.Pair;
import taba.grader.assignment.statement.JavaTypeNames;
import taba.spi.Element;

/** Writes values as Java expressions. */
final class JavaLiterals {
  /** Thrown for a value that cannot be written as an expression. */
  static final class NoLiteralException extends Exception {
    private static final long serialVersionUID = 1L;
  }

  private static final Pattern ASCII_SPECIALS = Pattern.compile("[\"\\\\\\p{Cntrl}]");

  private final JavaTypeNames names;

  JavaLiterals(JavaTypeNames names) {
    this.names = names;
  }

  /** Letters outside ASCII are left as they are, so λ stays readable. */
  static String quote(String text) {
    return '"' + ASCII_SPECIALS.matcher(text).replaceAll(JavaLiterals::escape) + '"';
  }

  private static String escape(MatchResult special) {
    return Matcher.quoteReplacement(StringEscapeUtils.escapeJava(special.group()));
  }

  /** The values in parentheses. */
  String arguments(List<?> values) throws NoLiteralException {
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    for (Object value : values) {
      arguments.add(of(value));
    }
    return arguments.toString();
  }

  String of(@Nullable Object value) throws NoLiteralException {
    if (value instanceof Element || value instanceof Integer || value instanceof Boolean) {
      return value.toString();
    } else if (value instanceof Long) {
      return value + "L";
    } else if (value instanceof Double number && Double.isFinite(number)) {
      return number.toString();
    } else if (value instanceof Character character) {
      return character == '\'' ? "'\\''" : "'" + StringEscapeUtils.escapeJava("" + character) + "'";
    } else if (value instanceof String text) {
      return quote(text);
    } else if (value instanceof BigInteger || value instanceof BigDecimal) {
      return "new " + names.of(value.getClass()) + "(" + quote(value.toString()) + ")";
    } else if (value instanceof Enum<?> constant && isPublic(constant.getDeclaringClass())) {
      return names.of(constant.getDeclaringClass()) + "." + constant.name();
    } else if (value instanceof Optional<?> optional) {
      return names.of(Optional.class)
          + (optional.isEmpty() ? ".empty()" : ".of(" + of(optional.get()) + ")");
    } else if (value instanceof ConsList<?> list) {
      return names.of(ConsList.class) + ".of" + arguments(elements(list));
    } else if (value instanceof List<?> list) {
      return names.of(List.class) + ".of" + arguments(list);
    } else if (value instanceof Pair<?, ?> pair) {
      return names.of(Pair.class) + ".of" + arguments(components(pair));
    } else if (value instanceof Record record && isPublic(record.getClass())) {
      String diamond = record.getClass().getTypeParameters().length > 0 ? "<>" : "";
      return "new " + names.of(record.getClass()) + diamond + arguments(components(record));
    }
    throw new NoLiteralException();
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers());
  }

  private static List<Object> elements(ConsList<?> list) {
    List<Object> elements = new ArrayList<>();
    for (ConsList<?> rest = list; !rest.isEmpty(); rest = rest.tail()) {
      elements.add(rest.head());
    }
    return elements;
  }

  private static List<Object> components(Record record) throws NoLiteralException {
    List<Object> components = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        components.add(component.getAccessor().invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new NoLiteralException();
      }
    }
    return components;
  }
}
