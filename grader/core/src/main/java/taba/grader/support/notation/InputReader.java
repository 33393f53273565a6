package taba.grader.support.notation;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import taba.api.Pair;
import taba.grader.model.UsageException;
import taba.schema.Schema;
import taba.schema.ValueType;
import taba.schema.Variant;
import taba.spi.Input;

/** Reads the arguments that a student types, guided by the types of the exercise's parameters. */
public final class InputReader {
  private static final int MAX_LENGTH = 10_000;

  private final InputScanner in;

  private InputReader(InputScanner in) {
    this.in = in;
  }

  /** The words are joined first, since a shell splits an unquoted list at its spaces. */
  public static Input read(List<String> words, Method method) {
    String text = String.join(" ", words);
    if (text.length() > MAX_LENGTH) {
      throw new UsageException("The input is longer than " + MAX_LENGTH + " characters.");
    }
    if (List.of(method.getParameterTypes()).equals(List.of(String.class))
        && !text.startsWith("\"")) {
      // The shell has taken the quotes.
      return Input.of(text);
    }
    InputReader reader = new InputReader(new InputScanner(text));
    List<@Nullable Object> arguments = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      if (reader.in.peek() < 0) {
        throw reader.in.mistake("the argument " + parameter.getName());
      }
      arguments.add(reader.value(ValueType.of(parameter.getParameterizedType())));
      reader.in.take(",");
    }
    if (reader.in.peek() >= 0) {
      throw reader.in.mistake("no more arguments");
    }
    return new Input(arguments);
  }

  private @Nullable Object value(ValueType type) {
    Optional<Object> simple =
        ScalarReader.read(type.raw(), in).or(() -> ArticleNotation.read(type.raw(), in));
    if (simple.isPresent()) {
      return simple.get();
    } else if (type.raw().isArray()) {
      return array(type.element());
    } else if (type.raw() == List.class) {
      return sequence("a list such as [1, 2, 3]", () -> value(type.element()));
    } else if (type.raw() == Optional.class) {
      return optional(type.element());
    } else if (type.raw() == Pair.class) {
      List<@Nullable Object> parts = tuple(type.arguments(), "a pair such as (1, 2)");
      return Pair.of(parts.get(0), parts.get(1));
    } else if (type.variants().isEmpty()) {
      throw new UsageException(
          "A " + type + " cannot be typed. Leave out the input to trace the example.");
    }
    try {
      return node(type);
    } catch (IllegalArgumentException e) {
      throw new UsageException("The input is not valid. " + e.getMessage(), e);
    }
  }

  private @Nullable Object node(ValueType type) {
    Optional<Schema> schema = Schema.of(type.raw());
    if (schema.filter(Schema::allowsNull).isPresent() && in.takeWord("null")) {
      return null;
    }
    Optional<ListShape> list = schema.flatMap(ListShape::of);
    if (list.isPresent()) {
      return list(list.get(), type);
    }
    for (Variant variant : type.variants()) {
      if (in.takeWord(variant.name())) {
        boolean bare = variant.fields().isEmpty() && in.peek() != '(';
        return variant.make(bare ? List.of() : tuple(type.fieldTypes(variant), "'('"));
      }
    }
    List<String> starts = new ArrayList<>();
    type.variants().forEach(one -> starts.add(one.name() + (one.fields().isEmpty() ? "" : "(…)")));
    schema.filter(Schema::allowsNull).ifPresent(nullable -> starts.add("null"));
    throw in.mistake(String.join(" or ", starts));
  }

  private @Nullable Object list(ListShape shape, ValueType type) {
    List<ValueType> data = new ArrayList<>(type.fieldTypes(shape.cell()));
    data.remove(shape.cell().fields().indexOf(shape.schema().children(shape.cell()).get(0)));
    return shape.make(
        sequence(
            "a list such as [1, 2, 3]",
            () -> data.size() == 1 ? values(data) : tuple(data, "a cell's fields in '(' and ')'")));
  }

  private Object array(ValueType element) {
    List<@Nullable Object> slots = sequence("an array such as {1, 2, 3}", () -> value(element));
    Object array = Array.newInstance(element.raw(), slots.size());
    for (int i = 0; i < slots.size(); i++) {
      Array.set(array, i, slots.get(i));
    }
    return array;
  }

  private Optional<Object> optional(ValueType content) {
    if (in.takeWord("Optional.empty")) {
      return Optional.empty();
    } else if (!in.takeWord("Optional") || !in.take("[")) {
      throw in.mistake("Optional[…] or Optional.empty");
    }
    Object value = value(content);
    in.expect(']', "']'");
    return Optional.ofNullable(value);
  }

  /** In square brackets or in braces. */
  private <T extends @Nullable Object> List<T> sequence(String wanted, Supplier<T> element) {
    char closing = in.peek() == '{' ? '}' : ']';
    in.expect(closing == '}' ? '{' : '[', wanted);
    List<T> elements = new ArrayList<>();
    if (!in.take(String.valueOf(closing))) {
      do {
        elements.add(element.get());
      } while (in.take(",;"));
      in.expect(closing, "',' or '" + closing + "'");
    }
    return elements;
  }

  private List<@Nullable Object> tuple(List<ValueType> types, String wanted) {
    in.expect('(', wanted);
    List<@Nullable Object> values = values(types);
    in.expect(')', "')'");
    return values;
  }

  private List<@Nullable Object> values(List<ValueType> types) {
    List<@Nullable Object> values = new ArrayList<>();
    for (ValueType type : types) {
      if (!values.isEmpty()) {
        in.expect(',', "','");
      }
      values.add(value(type));
    }
    return values;
  }
}
