package taba.grader.engine.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.model.SourceLocation;

/** What the stepper calls a program's variables. It is filled as the classes are instrumented. */
public final class DebugNames {
  /** The name of a variable that the stepper replaces with the fields of its object. */
  public static final String THIS = "this";

  /**
   * A local variable, a parameter or a field.
   *
   * @param type the first letter of its descriptor
   * @param array the name of the array that it is an index of, or empty
   */
  public record NamedVariable(
      String name, char type, int firstLine, int lastLine, String array, boolean isStatic) {

    /** One that is in scope on every line. */
    public static NamedVariable of(String name, char type) {
      return new NamedVariable(name, type, 0, Integer.MAX_VALUE, "", false);
    }
  }

  /**
   * The instance fields that a class declares, or the variables that a lambda captures.
   *
   * @param place for a lambda, where it is written
   */
  public record NamedFields(List<NamedVariable> fields, SourceLocation place) {}

  private final List<NamedVariable> variables = new ArrayList<>();
  private final IdentityHashMap<Routine, List<NamedVariable>> parameters = new IdentityHashMap<>();
  private final Map<String, NamedFields> classes = new HashMap<>();

  /** Gives the number by which a probe reports the variable. */
  public int add(NamedVariable variable) {
    variables.add(variable);
    return variables.size() - 1;
  }

  public NamedVariable variable(int number) {
    return variables.get(number);
  }

  /** The parameters are those without the receiver. */
  public void addParameters(Routine routine, List<NamedVariable> named) {
    parameters.put(routine, named);
  }

  public List<NamedVariable> parameters(Routine routine) {
    return parameters.getOrDefault(routine, List.of());
  }

  public void addClass(String internalName, NamedFields fields) {
    classes.put(internalName.replace('/', '.'), fields);
  }

  /** Null for a class that is not the student's. */
  public @Nullable NamedFields fields(Class<?> type) {
    return classes.get(type.getName());
  }
}
