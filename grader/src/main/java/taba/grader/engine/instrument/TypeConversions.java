package taba.grader.engine.instrument;

import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Emits the casts, boxing and widening that Java applies between a lambda and its interface. */
final class TypeConversions {
  /** In the order of ASM's sorts, from {@link Type#BOOLEAN} to {@link Type#DOUBLE}. */
  private static final List<String> BOXES =
      List.of(
          "java/lang/Boolean",
          "java/lang/Character",
          "java/lang/Byte",
          "java/lang/Short",
          "java/lang/Integer",
          "java/lang/Float",
          "java/lang/Long",
          "java/lang/Double");

  private static final String PRIMITIVES = "ZCBSIFJD";

  private TypeConversions() {}

  static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  static boolean isBox(Type type) {
    return type.getSort() == Type.OBJECT && BOXES.contains(type.getInternalName());
  }

  /** Boxes the value on top of the stack, unless it is a reference. */
  static void box(MethodVisitor code, Type type) {
    if (!isReference(type)) {
      String box = BOXES.get(type.getSort() - Type.BOOLEAN);
      String descriptor = "(" + type.getDescriptor() + ")L" + box + ";";
      code.visitMethodInsn(Opcodes.INVOKESTATIC, box, "valueOf", descriptor, false);
    }
  }

  static void convert(MethodVisitor code, Type from, Type to) {
    if (from.equals(to) || from.getSort() == Type.VOID) {
      return;
    }
    if (to.getSort() == Type.VOID) {
      code.visitInsn(from.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    } else if (isReference(from) && isReference(to)) {
      if (!to.getInternalName().equals(InternalNames.OBJECT)) {
        code.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
      }
    } else if (isReference(to)) {
      Type primitive = isBox(to) ? unboxed(to) : from;
      widen(code, from, primitive);
      box(code, primitive);
    } else if (isReference(from)) {
      unbox(code, from, to);
    } else {
      widen(code, from, to);
    }
  }

  private static void unbox(MethodVisitor code, Type from, Type to) {
    Type primitive = isBox(from) ? unboxed(from) : to;
    boolean number = primitive.getSort() > Type.CHAR;
    String box = number ? "java/lang/Number" : BOXES.get(primitive.getSort() - Type.BOOLEAN);
    code.visitTypeInsn(Opcodes.CHECKCAST, box);
    String method = primitive.getClassName() + "Value";
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, box, method, "()" + primitive, false);
    widen(code, primitive, to);
  }

  private static Type unboxed(Type box) {
    int at = BOXES.indexOf(box.getInternalName());
    return Type.getType(PRIMITIVES.substring(at, at + 1));
  }

  private static void widen(MethodVisitor code, Type from, Type to) {
    int source = Math.max(from.getSort(), Type.INT);
    int target = Math.max(to.getSort(), Type.INT);
    if (source == Type.INT && target != Type.INT) {
      code.visitInsn(
          target == Type.LONG ? Opcodes.I2L : target == Type.FLOAT ? Opcodes.I2F : Opcodes.I2D);
    } else if (source == Type.LONG && target != Type.LONG) {
      code.visitInsn(target == Type.FLOAT ? Opcodes.L2F : Opcodes.L2D);
    } else if (source == Type.FLOAT && target == Type.DOUBLE) {
      code.visitInsn(Opcodes.F2D);
    }
  }
}
