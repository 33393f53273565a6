package taba.grader.assignment.statement;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.StringJoiner;

/** Formats a method's declaration as Java source, without modifiers. */
public final class MethodSignature {
  private MethodSignature() {}

  public static String of(Method method, JavaTypeNames names) {
    String variables =
        Arrays.stream(method.getTypeParameters())
            .map(variable -> variable.getName() + names.bounds(variable.getBounds()))
            .collect(joining(", "));
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Parameter parameter : method.getParameters()) {
      parameters.add(names.of(parameter.getParameterizedType()) + " " + parameter.getName());
    }
    return (variables.isEmpty() ? "" : "<" + variables + "> ")
        + names.of(method.getGenericReturnType())
        + " "
        + method.getName()
        + parameters;
  }
}
