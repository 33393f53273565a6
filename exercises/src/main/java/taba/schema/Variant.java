package taba.schema;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way to make a value: a record, a class with fields, or the constant of an enum. */
public final class Variant {
  private static final ClassValue<List<Variant>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<Variant> computeValue(Class<?> type) {
          List<Variant> variants = new ArrayList<>();
          if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
              variants.add(new Variant(type, List.of(), (Enum<?>) constant));
            }
          } else if (isOpenToReflection(type) && !Modifier.isAbstract(type.getModifiers())) {
            variants.add(new Variant(type, fieldsOf(type), null));
          }
          return List.copyOf(variants);
        }
      };

  private final Class<?> type;
  private final List<VariantField> fields;
  private final @Nullable Enum<?> constant;
  private final boolean mutable;
  private final boolean ownEquals;
  private volatile @Nullable Constructor<?> constructor;

  private Variant(Class<?> type, List<VariantField> fields, @Nullable Enum<?> constant) {
    this.type = type;
    this.fields = fields;
    this.constant = constant;
    boolean anyMutable = false;
    for (VariantField field : fields) {
      anyMutable |= field.isMutable();
    }
    this.mutable = anyMutable;
    this.ownEquals = constant == null && declaresEquals(type);
  }

  /** Empty for the JDK's classes and their subclasses, arrays, enums and abstract types. */
  public static Optional<Variant> of(Class<?> type) {
    List<Variant> variants = all(type);
    return variants.isEmpty() || type.isEnum() ? Optional.empty() : Optional.of(variants.get(0));
  }

  /** The class's own variant, or one for each constant of an enum. */
  static List<Variant> all(Class<?> type) {
    return OF_CLASS.get(type);
  }

  private static boolean isOpenToReflection(Class<?> type) {
    Class<?> above = type;
    while (above != null && !above.getModule().isNamed() && !above.isHidden() && !above.isArray()) {
      above = above.getSuperclass();
    }
    return above != type && (above == Object.class || above == Record.class);
  }

  private static List<VariantField> fieldsOf(Class<?> type) {
    List<VariantField> fields = new ArrayList<>();
    if (!type.getModule().isNamed()) {
      fields.addAll(fieldsOf(type.getSuperclass()));
      for (Field field : type.getDeclaredFields()) {
        int skipped = Modifier.STATIC | Modifier.TRANSIENT;
        if (!field.isSynthetic() && (field.getModifiers() & skipped) == 0) {
          fields.add(new VariantField(field));
        }
      }
    }
    return List.copyOf(fields);
  }

  /** The equals that the compiler writes for a record is final. */
  private static boolean declaresEquals(Class<?> type) {
    try {
      Method equals = type.getMethod("equals", Object.class);
      return equals.getDeclaringClass() != Object.class
          && !(type.isRecord() && Modifier.isFinal(equals.getModifiers()));
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  public Class<?> type() {
    return type;
  }

  public String name() {
    return constant == null ? type.getSimpleName() : constant.name();
  }

  /** In order of declaration, a superclass's first. Static and transient fields are left out. */
  public List<VariantField> fields() {
    return fields;
  }

  public boolean isMutable() {
    return mutable;
  }

  /** Whether the class's author wrote an equals. */
  boolean hasOwnEquals() {
    return ownEquals;
  }

  @SuppressWarnings("ReferenceEquality") // An enum has one object for each constant.
  public boolean isInstance(@Nullable Object value) {
    return constant == null ? type.isInstance(value) : constant == value;
  }

  /** What the node holds, one value for each field. */
  public List<@Nullable Object> values(Object node) {
    List<@Nullable Object> values = new ArrayList<>(fields.size());
    for (VariantField field : fields) {
      values.add(field.get(node));
    }
    return values;
  }

  /**
   * A node that holds these values, one for each field. A class's constructors are not called,
   * since they may set only some of the fields.
   *
   * @throws IllegalArgumentException if a record's constructor refuses the values
   */
  public Object make(List<? extends @Nullable Object> values) {
    if (constant != null) {
      return constant;
    } else if (type.isRecord()) {
      return construct(values.toArray());
    }
    Object node = blank();
    fill(node, values);
    return node;
  }

  void fill(Object node, List<? extends @Nullable Object> values) {
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).set(node, values.get(i));
    }
  }

  /** An object of a class that is no record, with no field set. */
  Object blank() {
    return construct();
  }

  private Object construct(@Nullable Object... arguments) {
    try {
      Constructor<?> known = constructor;
      if (known == null) {
        known = type.isRecord() ? canonicalConstructor() : allocator();
        known.setAccessible(true);
        constructor = known;
      }
      return known.newInstance(arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error && !(error instanceof AssertionError)) {
        throw error;
      }
      throw new IllegalArgumentException(name() + " cannot be made: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name() + " cannot be made: " + e, e);
    }
  }

  private Constructor<?> canonicalConstructor() throws NoSuchMethodException {
    Class<?>[] types = new Class<?>[fields.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = fields.get(i).field().getType();
    }
    return type.getDeclaredConstructor(types);
  }

  /** What serialization libraries use. Naming it in source draws a warning that has no switch. */
  private Constructor<?> allocator() throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    return (Constructor<?>)
        factory
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(
                factory.getMethod("getReflectionFactory").invoke(null),
                type,
                Object.class.getConstructor());
  }

  @Override
  public String toString() {
    return name();
  }
}
