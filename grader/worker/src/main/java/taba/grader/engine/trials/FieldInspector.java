package taba.grader.engine.trials;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.engine.recorder.ValueFormatter;

/** Reads and resets the fields in which a solution can keep state from one call to the next. */
public final class FieldInspector {
  private static final int MAX_WIDTH = 60;

  /**
   * A field at one moment.
   *
   * @param text its value as a report shows it
   */
  public record FieldValue(Field field, @Nullable Object value, String text) {}

  private final SolutionInstance solution;
  private final List<String> classes;

  /** Looks at the solution's object, and at the static fields of the classes with these names. */
  public FieldInspector(SolutionInstance solution, List<String> classes) {
    this.solution = solution;
    this.classes = classes;
  }

  /** The fields by name, such as {@code sum} or {@code Helper.count}. */
  public Map<String, FieldValue> read() {
    Map<String, FieldValue> values = new LinkedHashMap<>();
    solution.inspect(
        object -> {
          for (Field field : fields(object)) {
            boolean own = field.getDeclaringClass().isInstance(object);
            String owner = own ? "" : ValueFormatter.typeName(field.getDeclaringClass()) + ".";
            Object value = field.get(object);
            String text = IdentityHashScrubber.text(ValueFormatter.show(value, MAX_WIDTH));
            values.put(owner + field.getName(), new FieldValue(field, value, text));
          }
        });
    return values;
  }

  /** Gives a field back a value that was read from it, unless the field is final. */
  public void reset(FieldValue earlier) {
    if (!Modifier.isFinal(earlier.field().getModifiers())) {
      solution.inspect(object -> earlier.field().set(object, earlier.value()));
    }
  }

  private List<Field> fields(Object object) throws ClassNotFoundException {
    List<Field> fields = new ArrayList<>();
    for (String name : classes) {
      Class<?> type = Class.forName(name, false, object.getClass().getClassLoader());
      boolean students = TaggedObject.class.isAssignableFrom(type) && !type.isSynthetic();
      for (Field field : students ? type.getDeclaredFields() : new Field[0]) {
        if (!field.isSynthetic()
            && (Modifier.isStatic(field.getModifiers()) || type.isInstance(object))) {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    }
    return fields;
  }
}
