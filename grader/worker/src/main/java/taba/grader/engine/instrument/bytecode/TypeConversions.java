package taba.grader.engine.instrument.bytecode;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import net.bytebuddy.implementation.bytecode.assign.Assigner;
import net.bytebuddy.implementation.bytecode.collection.ArrayFactory;
import net.bytebuddy.implementation.bytecode.member.MethodVariableAccess;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Boxes, widens and casts values as Java does, with Byte Buddy's assigners. */
public final class TypeConversions {
  private static final Set<String> BOXES =
      Set.of(
          "java/lang/Boolean",
          "java/lang/Byte",
          "java/lang/Character",
          "java/lang/Double",
          "java/lang/Float",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Short");

  /** A type for each of ASM's sorts, from {@link Type#VOID} to {@link Type#OBJECT}. */
  private static final List<TypeDescription.Generic> SORTS =
      Stream.of(
              void.class,
              boolean.class,
              char.class,
              byte.class,
              short.class,
              int.class,
              float.class,
              long.class,
              double.class,
              Object.class,
              Object.class)
          .map(TypeDescription.Generic.OfNonGenericType.ForLoadedType::of)
          .toList();

  private static final TypeDescription.Generic OBJECT = SORTS.get(Type.OBJECT);
  private static final ArrayFactory OBJECT_ARRAY = ArrayFactory.forType(OBJECT);

  private TypeConversions() {}

  public static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  public static boolean isBox(Type type) {
    return type.getSort() == Type.OBJECT && BOXES.contains(type.getInternalName());
  }

  /** Loads a local variable. */
  public static StackManipulation variable(Type type, int slot) {
    return MethodVariableAccess.of(erased(type)).loadFrom(slot);
  }

  /** Boxes a value, unless it is a reference. */
  public static StackManipulation boxed(StackManipulation value, Type type) {
    return isReference(type)
        ? value
        : new StackManipulation.Compound(value, assign(type, InternalNames.OBJECT_TYPE));
  }

  /** Leaves an Object[] of these references on the stack. */
  public static StackManipulation array(List<StackManipulation> elements) {
    return OBJECT_ARRAY.withValues(elements);
  }

  /** A primitive type as Byte Buddy describes it, and any other as Object. */
  public static TypeDescription.Generic erased(Type type) {
    return SORTS.get(type.getSort());
  }

  /** Converts the value on top of the stack, as between a lambda and its interface. */
  public static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to) || from.getSort() == Type.VOID) {
      return;
    } else if (!isReference(from) || to.getSort() == Type.VOID) {
      assign(from, to).apply(code, null);
    } else if (isReference(to)) {
      code.checkCast(to);
    } else {
      // Byte Buddy would cast to the target's own box, but a T that is an Integer may go to long.
      Type unboxed = from.getInternalName().equals("java/lang/Character") ? Type.CHAR_TYPE : to;
      code.unbox(unboxed);
      convert(code, unboxed, to);
    }
  }

  private static StackManipulation assign(Type from, Type to) {
    return Assigner.DEFAULT.assign(erased(from), erased(to), Assigner.Typing.STATIC);
  }
}
