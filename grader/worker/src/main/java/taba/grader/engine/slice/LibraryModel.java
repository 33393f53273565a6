package taba.grader.engine.slice;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import taba.grader.engine.sandbox.JdkClasses;

/**
 * What the analysis assumes of the JDK and the API, whose code it does not read. Printing needs no
 * entry here: it changes an object that the answer never reads.
 */
final class LibraryModel {
  /** The methods that the library may call on any object that it is given. */
  static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString", "compareTo");

  /** The types whose values hold no other object. */
  private static final Set<String> SCALARS =
      Set.of(
          "java/lang/String",
          "java/lang/Boolean",
          "java/lang/Character",
          "java/lang/Byte",
          "java/lang/Short",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Float",
          "java/lang/Double");

  /** The types that hold or pass on objects, but neither change nor look inside them. */
  private static final List<String> WRAPPERS =
      List.of("taba/api/", "java/util/Optional", "java/util/function/");

  private static final List<String> OTHER_IMMUTABLES =
      List.of("java/math/", "java/lang/Object", "java/lang/Record", "java/lang/Enum", "[");

  /** The classes whose static methods may change their arguments. */
  private static final Set<String> UTILITIES =
      Set.of("java/util/Arrays", "java/util/Collections", "java/lang/System");

  private static final Set<String> QUERIES =
      Set.of(
          "charAt",
          "entrySet",
          "equals",
          "forEach",
          "indexOf",
          "iterator",
          "keySet",
          "length",
          "size",
          "stream",
          "substring",
          "values");

  private static final List<String> QUERY_PREFIXES =
      List.of("contains", "get", "has", "is", "peek", "toString");

  private static final Map<String, Set<String>> OVERRIDABLE = new HashMap<>();

  private LibraryModel() {}

  static boolean mayHoldObjects(Type type) {
    return type.getSort() == Type.ARRAY
        || (type.getSort() == Type.OBJECT && !isScalar(type.getInternalName()));
  }

  /**
   * Whether a result of this type may call the functions that it was made from, as a stream does.
   */
  static boolean mayBeLazy(String type) {
    return !type.equals("java/lang/Object")
        && !type.startsWith("taba/api/")
        && !type.startsWith("java/util/Optional");
  }

  /** Whether the call hands a value to a consumer, which may be one of the library's own. */
  static boolean feedsConsumer(MethodInsnNode call) {
    return call.owner.startsWith("java/util/function/") && call.desc.endsWith(")V");
  }

  static boolean isScalar(String type) {
    return SCALARS.contains(type);
  }

  /** Whether the call may read what is inside its arguments, or call their Object methods. */
  static boolean inspectsArguments(MethodInsnNode call) {
    if (OBJECT_METHODS.contains(call.name)) {
      return true;
    }
    boolean copiesIn = call.owner.startsWith("taba/api/") && takesContainer(call);
    return copiesIn || !(startsWithAny(call.owner, WRAPPERS) || isNullCheck(call));
  }

  private static boolean takesContainer(MethodInsnNode call) {
    return call.desc.startsWith("([") || call.desc.startsWith("(Ljava/lang/Iterable;");
  }

  static boolean isNullCheck(MethodInsnNode call) {
    return call.owner.equals("java/util/Objects") && call.name.startsWith("requireNonNull");
  }

  static boolean changesReceiver(MethodInsnNode call) {
    boolean stream = call.owner.startsWith("java/util/stream/") && !call.owner.endsWith("Builder");
    return call.getOpcode() != Opcodes.INVOKESTATIC
        && !stream
        && !isScalar(call.owner)
        && !startsWithAny(call.owner, WRAPPERS)
        && !startsWithAny(call.owner, OTHER_IMMUTABLES)
        && !isQuery(call.name);
  }

  private static boolean isQuery(String method) {
    return QUERIES.contains(method)
        || (startsWithAny(method, QUERY_PREFIXES) && !method.startsWith("getAnd"));
  }

  /** These come in a student's JAR, but are too large to analyse, and are treated as the JDK is. */
  static boolean isLanguageRuntime(String type) {
    return type.startsWith("kotlin/") || type.startsWith("scala/");
  }

  static boolean changesArgument(MethodInsnNode call, int argument) {
    return UTILITIES.contains(call.owner)
        && !(call.name.equals("arraycopy") && argument == 0)
        && !Set.of("equals", "deepEquals").contains(call.name)
        && (call.desc.endsWith(")V") || call.desc.endsWith(")Z"));
  }

  static boolean isThrowable(String type) {
    return jdkClass(type).filter(Throwable.class::isAssignableFrom).isPresent();
  }

  static boolean isSubtype(String type, String supertype) {
    var sub = jdkClass(type);
    var sup = jdkClass(supertype);
    return sub.isPresent() && sup.isPresent() && sup.get().isAssignableFrom(sub.get());
  }

  /** Whether compilers throw it on their own, from a pattern switch or an assert. */
  static boolean isCompilersException(String type) {
    return type.equals("java/lang/MatchException")
        || type.equals("java/lang/IncompatibleClassChangeError")
        || type.equals("java/lang/AssertionError");
  }

  /** The names of the methods through which a JDK type may call a student's subtype of it. */
  static Set<String> overridable(String type) {
    Set<String> names = OVERRIDABLE.get(type);
    if (names == null) {
      Class<?> found = jdkClass(type).orElse(null);
      if (found == null) {
        return Set.of();
      }
      names = new HashSet<>();
      for (Method[] methods : List.of(found.getMethods(), found.getDeclaredMethods())) {
        for (Method method : methods) {
          if (!Modifier.isStatic(method.getModifiers())) {
            names.add(method.getName());
          }
        }
      }
      OVERRIDABLE.put(type, names);
    }
    return names;
  }

  /** Asking the JDK for a class that it lacks is slow, so only its own names are looked up. */
  private static Optional<Class<?>> jdkClass(String type) {
    return type.startsWith("java/") ? JdkClasses.find(type) : Optional.empty();
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
