package taba.grader.engine.trace;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import taba.api.ConsList;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;
import taba.api.Pair;
import taba.grader.model.UsageException;
import taba.spi.Element;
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
    InputReader reader = new InputReader(new InputScanner(text));
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      if (reader.in.peek() < 0) {
        throw reader.in.mistake("the argument " + parameter.getName());
      }
      arguments.add(reader.value(parameter.getParameterizedType()));
      reader.in.take(",");
    }
    if (reader.in.peek() >= 0) {
      throw reader.in.mistake("no more arguments");
    }
    return new Input(arguments);
  }

  private Object value(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] parts = generic.getActualTypeArguments();
      if (generic.getRawType() == ConsList.class) {
        return list(parts[0]);
      } else if (generic.getRawType() == Pair.class) {
        return pair(parts[0], parts[1]);
      }
    } else if (!(type instanceof Class<?>) || type == Object.class || type == Element.class) {
      return element();
    } else if (type == int.class || type == Integer.class) {
      return (int) in.number(Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (type == long.class || type == Long.class) {
      return in.number(Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (type == String.class) {
      return in.name();
    } else if (type == NamedTerm.class) {
      return new TermReader(in).named();
    } else if (type == DeBruijnTerm.class) {
      return new TermReader(in).numbered();
    } else if (type == Mobile.class) {
      return mobile();
    }
    throw new UsageException(
        "A " + type.getTypeName() + " cannot be typed. Leave out the input to trace the example.");
  }

  private Object element() {
    if (InputScanner.startsName(in.peek())) {
      return in.name();
    } else if (!InputScanner.isDigit(in.peek()) && in.peek() != '-') {
      throw in.mistake("an element (a number or a name)");
    }
    return new Element((int) in.number(Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  private ConsList<Object> list(Type element) {
    in.expect('[', "a list such as [1, 2, 3]");
    List<Object> elements = new ArrayList<>();
    if (!in.take("]")) {
      do {
        elements.add(value(element));
      } while (in.take(",;"));
      in.expect(']', "',' or ']'");
    }
    return ConsList.from(elements);
  }

  private Pair<Object, Object> pair(Type firstType, Type secondType) {
    in.expect('(', "a pair such as (1, 2)");
    Object first = value(firstType);
    in.expect(',', "','");
    Object second = value(secondType);
    in.expect(')', "')'");
    return Pair.of(first, second);
  }

  private Mobile mobile() {
    if (InputScanner.isDigit(in.peek())) {
      return new Mobile.Weight((int) in.number(0, Integer.MAX_VALUE));
    }
    in.expect('<', "a weight, or a bar such as <5, <2, 3>>");
    Mobile left = mobile();
    in.expect(',', "','");
    Mobile right = mobile();
    in.expect('>', "'>'");
    return new Mobile.Bar(left, right);
  }
}
