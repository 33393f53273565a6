package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One JSON object that has been read. Unknown fields are ignored, so that formats can grow. */
final class JsonIn {
  /** Well-formed JSON that is not what was expected. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Malformed(String message) {
      super(message);
    }
  }

  private final Map<String, Object> fields = new HashMap<>();

  private JsonIn() {}

  static JsonIn read(JsonParser parser) throws IOException {
    return read(parser, Map.of());
  }

  /**
   * Reads the next object. The objects in each array that has a digester are converted as they
   * come, so that a large class is never held as a tree.
   */
  static JsonIn read(JsonParser parser, Map<String, Function<JsonIn, Object>> digesters)
      throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new Malformed("it is not a JSON object");
    }
    return members(parser, digesters);
  }

  private static JsonIn members(JsonParser parser, Map<String, Function<JsonIn, Object>> digesters)
      throws IOException {
    JsonIn object = new JsonIn();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        object.fields.put(name, value(parser, digesters.getOrDefault(name, same -> same)));
      }
    }
    return object;
  }

  private static Object value(JsonParser parser, Function<JsonIn, Object> digester)
      throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> digester.apply(members(parser, Map.of()));
      case START_ARRAY -> {
        List<Object> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          values.add(value(parser, digester));
        }
        yield values;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.currentToken();
    };
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  String text(String name) {
    return as(String.class, name, fields.get(name));
  }

  @Nullable String textOrNull(String name) {
    return has(name) ? text(name) : null;
  }

  BigDecimal number(String name) {
    return as(BigDecimal.class, name, fields.get(name));
  }

  long whole(String name) {
    try {
      return number(name).longValueExact();
    } catch (ArithmeticException e) {
      throw new Malformed("\"" + name + "\" is not a whole number");
    }
  }

  boolean flag(String name) {
    return as(Boolean.class, name, fields.get(name));
  }

  JsonIn object(String name) {
    return as(JsonIn.class, name, fields.get(name));
  }

  /** The constant whose id the field holds. */
  <E> E constant(String name, E[] constants, Function<E, String> id) {
    String text = text(name);
    for (E constant : constants) {
      if (id.apply(constant).equals(text)) {
        return constant;
      }
    }
    throw new Malformed("\"" + text + "\" is no known " + name);
  }

  <T> List<T> list(String name, Class<T> type) {
    List<?> values = as(List.class, name, fields.get(name));
    return values.stream().map(value -> as(type, name, value)).toList();
  }

  List<String> texts(String name) {
    return list(name, String.class);
  }

  <T> List<T> objects(String name, Function<JsonIn, T> reader) {
    return list(name, JsonIn.class).stream().map(reader).toList();
  }

  private static <T> T as(Class<T> type, String name, @Nullable Object value) {
    if (value == null) {
      throw new Malformed("\"" + name + "\" is missing");
    }
    if (!type.isInstance(value)) {
      throw new Malformed("\"" + name + "\" has the wrong type");
    }
    return type.cast(value);
  }
}
