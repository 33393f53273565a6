package taba.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as one line of text, exactly and to any depth, and reads it back.
 *
 * <p>A value is its class, a colon, and then either its text or the number of its parts, which
 * follow. A class is named once and numbered from then on. {@code -} is null, and {@code @2} the
 * third mutable node again. So {@code Optional.of(List.of(7, 8))} is {@code java.util.Optional:1
 * java.util.List:2 java.lang.Integer:7 2:8}.
 */
public final class ValueCodec {
  private static final Set<Class<?>> TEXTUAL =
      Set.of(
          String.class,
          StringBuilder.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class);

  private ValueCodec() {}

  /** Throws IllegalArgumentException for an object of the JDK's that is not plain data. */
  public static String encode(@Nullable Object value) {
    StringJoiner text = new StringJoiner(" ");
    Map<Class<?>, String> classes = new HashMap<>();
    IdentityHashMap<Object, Integer> nodes = new IdentityHashMap<>();
    List<@Nullable Object> pending = new ArrayList<>(Collections.singleton(value));
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      if (next == null || nodes.containsKey(next)) {
        text.add(next == null ? "-" : "@".concat(String.valueOf(nodes.get(next))));
        continue;
      }
      Class<?> type = classOf(next);
      String known = classes.putIfAbsent(type, Integer.toString(classes.size()));
      String body;
      if (isAtom(type)) {
        String plain =
            next instanceof Enum<?> constant
                ? constant.name()
                : String.valueOf(next instanceof Character letter ? (int) letter : next);
        body = next instanceof CharSequence ? URLEncoder.encode(plain, UTF_8) : plain;
      } else {
        List<@Nullable Object> parts = Values.parts(next);
        body = Integer.toString(parts.size());
        Collections.reverse(parts);
        pending.addAll(parts);
        if (mutableVariant(type) != null) {
          nodes.put(next, nodes.size());
        }
      }
      text.add(String.join(":", known == null ? type.getName() : known, body));
    }
    return text.toString();
  }

  private static Class<?> classOf(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    } else if (value instanceof Collection<?>) {
      return value instanceof Set<?> ? Set.class : List.class;
    } else if (value instanceof Map<?, ?>) {
      return Map.class;
    }
    Class<?> type = value.getClass();
    if (isAtom(type) || type.isArray() || type == Optional.class || Variant.of(type).isPresent()) {
      return type;
    }
    throw new IllegalArgumentException("A " + type.getName() + " cannot be written down.");
  }

  private static boolean isAtom(Class<?> type) {
    return type.isEnum()
        || TEXTUAL.contains(type)
        || type == Character.class
        || type == Boolean.class
        || (type.getSuperclass() == Number.class && type.getModule().isNamed());
  }

  private static @Nullable Variant mutableVariant(Class<?> type) {
    return Variant.of(type).filter(Variant::isMutable).orElse(null);
  }

  /** A value whose parts are being read. A mutable node exists already, for cycles to reach. */
  private record Unfinished(
      Class<?> type, int count, List<@Nullable Object> parts, @Nullable Object node) {}

  /** Reads what {@link #encode} wrote, with the classes of this loader. */
  public static @Nullable Object decode(String text, ClassLoader loader) {
    List<Class<?>> classes = new ArrayList<>();
    List<Object> nodes = new ArrayList<>();
    Deque<Unfinished> open = new ArrayDeque<>();
    open.push(new Unfinished(List.class, -1, new ArrayList<>(), null));
    for (String token : text.split(" ", -1)) {
      int colon = token.indexOf(':');
      if (colon < 0) {
        Object seen = token.equals("-") ? null : nodes.get(Integer.parseInt(token.substring(1)));
        open.element().parts.add(seen);
      } else {
        Class<?> type = named(token.substring(0, colon), classes, loader);
        String body = token.substring(colon + 1);
        if (isAtom(type)) {
          open.element().parts.add(atom(type, body));
        } else {
          Variant mutable = mutableVariant(type);
          Object node = mutable == null ? null : mutable.blank();
          if (node != null) {
            nodes.add(node);
          }
          open.push(new Unfinished(type, Integer.parseInt(body), new ArrayList<>(), node));
        }
      }
      while (open.element().parts.size() == open.element().count) {
        Object finished = finish(open.pop());
        open.element().parts.add(finished);
      }
    }
    if (open.size() != 1 || open.element().parts.size() != 1) {
      throw new IllegalArgumentException("The text is not one whole value.");
    }
    return open.element().parts.get(0);
  }

  private static Class<?> named(String name, List<Class<?>> classes, ClassLoader loader) {
    if (Character.isDigit(name.charAt(0))) {
      return classes.get(Integer.parseInt(name));
    }
    try {
      classes.add(Class.forName(name, false, loader));
      return classes.get(classes.size() - 1);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("There is no class " + name + ".", e);
    }
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // The value itself is one.
  private static Object atom(Class<?> type, String text) {
    for (Variant constant : Variant.all(type)) {
      if (constant.name().equals(text)) {
        return constant.make(List.of());
      }
    }
    // An OptionalInt prints as OptionalInt[7] or OptionalInt.empty.
    String held =
        text.endsWith("]") ? text.substring(text.indexOf('[') + 1, text.length() - 1) : null;
    return switch (type.getSimpleName()) {
      case "OptionalInt" ->
          held == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(held));
      case "OptionalLong" ->
          held == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(held));
      case "OptionalDouble" ->
          held == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(held));
      case "StringBuilder" -> new StringBuilder(URLDecoder.decode(text, UTF_8));
      case "String" -> URLDecoder.decode(text, UTF_8);
      case "Character" -> (char) Integer.parseInt(text);
      case "Boolean" -> Boolean.valueOf(text);
      case "Byte" -> Byte.valueOf(text);
      case "Short" -> Short.valueOf(text);
      case "Integer" -> Integer.valueOf(text);
      case "Long" -> Long.valueOf(text);
      case "Float" -> Float.valueOf(text);
      case "Double" -> Double.valueOf(text);
      case "BigInteger" -> new BigInteger(text);
      case "BigDecimal" -> new BigDecimal(text);
      default -> throw new IllegalArgumentException(text + " is no " + type.getName() + ".");
    };
  }

  private static Object finish(Unfinished value) {
    List<@Nullable Object> parts = value.parts;
    if (value.node != null) {
      Variant.of(value.type).orElseThrow().fill(value.node, parts);
      return value.node;
    } else if (value.type == Map.class) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      for (int i = 0; i < parts.size(); i += 2) {
        map.put(parts.get(i), parts.get(i + 1));
      }
      return map;
    }
    return value.type == Set.class
        ? new LinkedHashSet<>(parts)
        : Values.assemble(value.type, parts);
  }
}
