package taba.schema;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** One field of a {@link Variant}, whatever its access. */
public final class VariantField {
  private final Field field;

  VariantField(Field field) {
    field.setAccessible(true);
    this.field = field;
  }

  public String name() {
    return field.getName();
  }

  public Field field() {
    return field;
  }

  public boolean isMutable() {
    return !Modifier.isFinal(field.getModifiers());
  }

  public @Nullable Object get(Object node) {
    try {
      return field.get(node);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  void set(Object node, @Nullable Object value) {
    try {
      field.set(node, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return field.getDeclaringClass().getSimpleName() + "." + name();
  }
}
