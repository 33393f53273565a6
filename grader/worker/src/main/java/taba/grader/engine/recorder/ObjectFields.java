package taba.grader.engine.recorder;

import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogManager;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.probe.LambdaObject;
import taba.grader.engine.probe.TaggedObject;
import taba.grader.model.GraderFault;

/**
 * Reads by reflection what an object of any JDK class refers to. The worker's JVM is started with
 * the packages that student code may use opened for this.
 */
final class ObjectFields {
  private static final Object[] NOTHING = {};

  /** These belong to the JVM or describe its stack. Student code can leave nothing in them. */
  private static final List<Class<?>> FREE =
      List.of(
          Class.class,
          ClassLoader.class,
          Module.class,
          Thread.class,
          Enum.class,
          LogManager.class,
          StackTraceElement.class,
          StackTraceElement[].class);

  /**
   * What a class inherits from the JDK.
   *
   * @param stateful whether that is any field at all
   * @param references the fields that can lead to other objects
   */
  private record FieldLayout(boolean stateful, List<Field> references) {}

  private static final ClassValue<FieldLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected FieldLayout computeValue(Class<?> type) {
          return layout(type);
        }
      };

  private ObjectFields() {}

  /** Whether the object is an array or has fields of the JDK's, whose writes no probe sees. */
  @SuppressWarnings({"ReferenceEquality", "SystemOut"}) // Only these two streams are the grader's.
  static boolean hasJdkState(Object object) {
    // Most objects are of these kinds, and are spared the look-up.
    boolean plain =
        object instanceof LambdaObject
            || object instanceof Integer
            || (object instanceof Record && object instanceof TaggedObject);
    return !plain
        && LAYOUTS.get(object.getClass()).stateful()
        && object != System.out
        && object != System.err;
  }

  /** The slots of an array, or the values of the reference fields that come from the JDK. */
  static @Nullable Object[] jdkReferences(Object object) {
    if (object instanceof Object[] array) {
      return array;
    }
    List<Field> fields = LAYOUTS.get(object.getClass()).references();
    boolean indirect = object instanceof Reference<?> || object instanceof ThreadLocal<?>;
    if (fields.isEmpty() && !indirect) {
      return NOTHING;
    }
    @Nullable Object[] values = new Object[fields.size() + (indirect ? 1 : 0)];
    try {
      for (int i = 0; i < fields.size(); i++) {
        values[i] = fields.get(i).get(object);
      }
      if (indirect) {
        values[fields.size()] = object instanceof Reference<?> weak ? weak.get() : entry(object);
      }
    } catch (ReflectiveOperationException e) {
      throw new GraderFault("A " + object.getClass().getName() + " cannot be read: " + e, e);
    }
    return values;
  }

  /** The values of the fields that the student's or the exercise's classes declare. */
  static @Nullable Object[] ownFields(Object object) {
    return object instanceof TaggedObject tagged ? tagged.taba$fields() : NOTHING;
  }

  /** A ThreadLocal's value lies in its thread. Calling get could run the student's initializer. */
  private static @Nullable Object entry(Object local) throws ReflectiveOperationException {
    Method getMap = ThreadLocal.class.getDeclaredMethod("getMap", Thread.class);
    Method getEntry = getMap.getReturnType().getDeclaredMethod("getEntry", ThreadLocal.class);
    getMap.setAccessible(true);
    getEntry.setAccessible(true);
    Object map = getMap.invoke(local, Thread.currentThread());
    return map == null ? null : getEntry.invoke(map, local);
  }

  private static FieldLayout layout(Class<?> type) {
    boolean box =
        type.getPackageName().equals("java.lang")
            && Modifier.isFinal(type.getModifiers())
            && (Number.class.isAssignableFrom(type)
                || type == Boolean.class
                || type == Character.class);
    if (box || FREE.stream().anyMatch(free -> free.isAssignableFrom(type))) {
      return new FieldLayout(false, List.of());
    } else if (!Object.class.getModule().isOpen("java.util", ObjectFields.class.getModule())) {
      throw new GraderFault("The worker's JVM was started without its --add-opens options");
    }
    boolean stateful = type.isArray();
    List<Field> references = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      // A Reference's own fields are the garbage collector's.
      boolean jdk = owner.getModule().isNamed() && owner != Reference.class;
      for (Field field : jdk ? owner.getDeclaredFields() : new Field[0]) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getName().equals("backtrace")) {
          stateful = true;
          if (!field.getType().isPrimitive() && field.trySetAccessible()) {
            references.add(field);
          }
        }
      }
    }
    return new FieldLayout(stateful, references);
  }
}
