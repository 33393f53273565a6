package taba.grader.packaging.starter;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import taba.api.Pair;
import taba.grader.assignment.statement.JavaTypeNames;
import taba.grader.support.notation.ListShape;
import taba.schema.Schema;
import taba.schema.Variant;
import taba.schema.VariantField;
import taba.spi.Element;

/** Writes values as Java expressions. */
final class JavaLiterals {
  /** Thrown for a value that cannot be written as an expression. */
  static final class NoLiteralException extends Exception {
    private static final long serialVersionUID = 1L;
  }

  private static final Pattern ASCII_SPECIALS = Pattern.compile("[\"\\\\\\p{Cntrl}]");

  private final JavaTypeNames names;

  private final String inPackage;

  /** For a source file in this package, which decides what it can reach. */
  JavaLiterals(JavaTypeNames names, String inPackage) {
    this.names = names;
    this.inPackage = inPackage;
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
    if (value == null) {
      return "null";
    } else if (value instanceof Element || value instanceof Integer || value instanceof Boolean) {
      return value.toString();
    } else if (value instanceof Long) {
      return value + "L";
    } else if (value instanceof Short || value instanceof Byte) {
      return (value instanceof Short ? "(short) " : "(byte) ") + value;
    } else if (value instanceof Float number && Float.isFinite(number)) {
      return number + "f";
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
    } else if (value instanceof List<?> list) {
      return names.of(List.class) + ".of" + arguments(list);
    } else if (value instanceof Pair<?, ?> pair) {
      return names.of(Pair.class) + ".of" + arguments(Arrays.asList(pair.first(), pair.second()));
    } else if (value.getClass().isArray()) {
      StringJoiner slots = new StringJoiner(", ", "new " + names.of(value.getClass()) + " {", "}");
      for (int i = 0; i < Array.getLength(value); i++) {
        slots.add(of(Array.get(value, i)));
      }
      return slots.toString();
    }
    ListShape list = Schema.ofValue(value).flatMap(ListShape::of).orElse(null);
    if (list != null && hasFactory(list)) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (Object node : list.schema().nodes(value)) {
        elements.addAll(list.isEnd(node) ? List.of() : list.data(node));
      }
      return names.of(list.schema().root()) + ".of" + arguments(elements);
    }
    return node(Variant.of(value.getClass()).orElseThrow(NoLiteralException::new), value);
  }

  /** Whether the type has a static {@code of} that takes the elements, as the API's list has. */
  private boolean hasFactory(ListShape list) {
    return list.schema().data(list.cell()).size() == 1
        && Arrays.stream(list.schema().root().getMethods())
            .anyMatch(
                method ->
                    method.getName().equals("of")
                        && Modifier.isStatic(method.getModifiers())
                        && method.isVarArgs()
                        && method.getParameterCount() == 1);
  }

  /**
   * Calls the constructor that takes the most fields. The others are set in an initializer block:
   * <code>new Node(1) {{ next = new Node(2); }}</code>.
   */
  private String node(Variant variant, Object value) throws NoLiteralException {
    Class<?> type = variant.type();
    List<VariantField> taken =
        Arrays.stream(type.getDeclaredConstructors())
            .filter(constructor -> isPublic(type) && isReachable(constructor))
            .flatMap(constructor -> fieldsTaken(constructor, variant).stream())
            .max(Comparator.comparingInt(List::size))
            .orElseThrow(NoLiteralException::new);
    StringJoiner rest = new StringJoiner(" ", " {{ ", " }}").setEmptyValue("");
    for (VariantField field : variant.fields()) {
      if (!taken.contains(field) && field.get(value) != null) {
        if (!isReachable(field.field())
            || !field.isMutable()
            || Modifier.isFinal(type.getModifiers())) {
          throw new NoLiteralException();
        }
        rest.add(field.name() + " = " + of(field.get(value)) + ";");
      }
    }
    String diamond = type.getTypeParameters().length > 0 ? "<>" : "";
    return "new "
        + names.of(type)
        + diamond
        + arguments(taken.stream().map(field -> field.get(value)).toList())
        + rest;
  }

  /** For each parameter, the field of its name or else the first of its type that is left. */
  private static Optional<List<VariantField>> fieldsTaken(
      Constructor<?> constructor, Variant variant) {
    List<VariantField> left = new ArrayList<>(variant.fields());
    List<VariantField> taken = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      Optional<VariantField> found =
          left.stream()
              .filter(field -> field.field().getType() == parameter.getType())
              .min(Comparator.comparing(field -> !field.name().equals(parameter.getName())));
      if (found.isEmpty()) {
        return Optional.empty();
      }
      taken.add(found.get());
      left.remove(found.get());
    }
    return Optional.of(taken);
  }

  private boolean isReachable(Member member) {
    return Modifier.isPublic(member.getModifiers())
        || (!Modifier.isPrivate(member.getModifiers())
            && member.getDeclaringClass().getPackageName().equals(inPackage));
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers());
  }
}
